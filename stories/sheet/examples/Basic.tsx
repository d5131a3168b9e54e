import {
  Field,
  FieldLabel,
  Input,
  Sheet,
  SheetAction,
  SheetBody,
  SheetClose,
  SheetCloseIcon,
  SheetContent,
  SheetDescription,
  SheetFooter,
  SheetHeader,
  SheetTitle,
  SheetTrigger,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <Sheet>
      <SheetTrigger>Edit project</SheetTrigger>
      <SheetContent>
        <SheetHeader>
          <SheetTitle>Edit project</SheetTitle>
          <SheetDescription>Everyone on the team sees these.</SheetDescription>
          <SheetCloseIcon />
        </SheetHeader>
        <form onSubmit={(event) => event.preventDefault()}>
          <SheetBody style={{ display: 'grid', alignContent: 'start', gap: 16 }}>
            <Field>
              <FieldLabel>Name</FieldLabel>
              <Input name="name" defaultValue="Atlas" required />
            </Field>
            <Field>
              <FieldLabel>Website</FieldLabel>
              <Input name="website" defaultValue="atlas.example.com" />
            </Field>
          </SheetBody>
          <SheetFooter>
            <SheetClose>Cancel</SheetClose>
            <SheetAction type="submit">Save</SheetAction>
          </SheetFooter>
        </form>
      </SheetContent>
    </Sheet>
  );
}
