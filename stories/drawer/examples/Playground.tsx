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
} from 'lacquer-ui';

export default function Playground() {
  return (
    <Drawer open>
      <DrawerContent initialFocus={false}>
        <DrawerHeader>
          <DrawerTitle>Your basket</DrawerTitle>
          <DrawerDescription>Delivery is free.</DrawerDescription>
          <DrawerCloseIcon />
        </DrawerHeader>
        <DrawerBody>Three items, ready by Thursday.</DrawerBody>
        <DrawerFooter>
          <DrawerClose>Keep looking</DrawerClose>
          <DrawerAction>Pay</DrawerAction>
        </DrawerFooter>
      </DrawerContent>
    </Drawer>
  );
}
