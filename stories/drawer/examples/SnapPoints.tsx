import {
  Drawer,
  DrawerBody,
  DrawerCloseIcon,
  DrawerContent,
  DrawerDescription,
  DrawerHeader,
  DrawerTitle,
  DrawerTrigger,
} from 'lacquer-ui';

const snapPoints = [0.5, 1];
const hours = Array.from({ length: 18 }, (_, index) => index + 6);

export default function SnapPoints() {
  return (
    <Drawer snapPoints={snapPoints}>
      <DrawerTrigger>Show departures</DrawerTrigger>
      <DrawerContent>
        <DrawerHeader>
          <DrawerTitle>Departures</DrawerTitle>
          <DrawerDescription>Pull up for the whole day.</DrawerDescription>
          <DrawerCloseIcon />
        </DrawerHeader>
        <DrawerBody>
          {hours.map((hour) => (
            <p key={hour}>
              {hour}:15 to the harbour, platform {(hour % 3) + 1}
            </p>
          ))}
        </DrawerBody>
      </DrawerContent>
    </Drawer>
  );
}
