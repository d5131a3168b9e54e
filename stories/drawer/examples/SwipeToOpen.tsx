import {
  Drawer,
  DrawerCloseIcon,
  DrawerContent,
  DrawerDescription,
  DrawerHeader,
  DrawerSwipeArea,
  DrawerTitle,
  DrawerTrigger,
} from 'lacquer-ui';

export default function SwipeToOpen() {
  return (
    <Drawer side="inline-end">
      <DrawerTrigger>Show queue</DrawerTrigger>
      <DrawerSwipeArea />
      <DrawerContent>
        <DrawerHeader>
          <DrawerTitle>Up next</DrawerTitle>
          <DrawerDescription>Twelve tracks, 48 minutes.</DrawerDescription>
          <DrawerCloseIcon />
        </DrawerHeader>
      </DrawerContent>
    </Drawer>
  );
}
