import {
  Drawer,
  DrawerAction,
  DrawerBody,
  DrawerClose,
  DrawerCloseIcon,
  DrawerContent,
  DrawerDescription,
  DrawerFooter,
  DrawerHeader,
  DrawerTitle,
  DrawerTrigger,
  Field,
  FieldLabel,
  Input,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <Drawer>
      <DrawerTrigger>Add address</DrawerTrigger>
      <DrawerContent>
        <DrawerHeader>
          <DrawerTitle>Add an address</DrawerTitle>
          <DrawerDescription>We deliver on weekdays.</DrawerDescription>
          <DrawerCloseIcon />
        </DrawerHeader>
        <DrawerBody style={{ display: 'grid', alignContent: 'start', gap: 16 }}>
          <Field>
            <FieldLabel>Name</FieldLabel>
            <Input name="name" defaultValue="Studio" required />
          </Field>
          <Field>
            <FieldLabel>Street</FieldLabel>
            <Input name="street" defaultValue="12 Harbour Road" />
          </Field>
        </DrawerBody>
        <DrawerFooter>
          <DrawerClose>Cancel</DrawerClose>
          <DrawerAction>Save</DrawerAction>
        </DrawerFooter>
      </DrawerContent>
    </Drawer>
  );
}
