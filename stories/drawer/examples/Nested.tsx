import {
  Drawer,
  DrawerAction,
  DrawerClose,
  DrawerContent,
  DrawerDescription,
  DrawerFooter,
  DrawerHeader,
  DrawerTitle,
  DrawerTrigger,
} from 'lacquer-ui';

export default function Nested() {
  return (
    <Drawer>
      <DrawerTrigger>Account</DrawerTrigger>
      <DrawerContent>
        <DrawerHeader>
          <DrawerTitle>Account</DrawerTitle>
          <DrawerDescription>You are signed in on three devices.</DrawerDescription>
        </DrawerHeader>
        <DrawerFooter>
          <Drawer>
            <DrawerTrigger>Devices</DrawerTrigger>
            <DrawerContent>
              <DrawerHeader>
                <DrawerTitle>Devices</DrawerTitle>
                <DrawerDescription>A laptop, a phone and a tablet.</DrawerDescription>
              </DrawerHeader>
              <DrawerFooter>
                <DrawerClose>Back</DrawerClose>
                <DrawerAction variant="destructive">Sign out of all</DrawerAction>
              </DrawerFooter>
            </DrawerContent>
          </Drawer>
          <DrawerAction>Done</DrawerAction>
        </DrawerFooter>
      </DrawerContent>
    </Drawer>
  );
}
