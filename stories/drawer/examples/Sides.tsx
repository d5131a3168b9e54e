import {
  Drawer,
  DrawerCloseIcon,
  DrawerContent,
  DrawerDescription,
  DrawerHeader,
  DrawerTitle,
  DrawerTrigger,
} from 'lacquer-ui';

const sides = ['inline-start', 'inline-end', 'top', 'bottom'] as const;

export default function Sides() {
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
      {sides.map((side) => (
        <Drawer key={side} side={side}>
          <DrawerTrigger>{side}</DrawerTrigger>
          <DrawerContent>
            <DrawerHeader>
              <DrawerTitle>Downloads</DrawerTitle>
              <DrawerDescription>Swipe it back to its edge to close it.</DrawerDescription>
              <DrawerCloseIcon />
            </DrawerHeader>
          </DrawerContent>
        </Drawer>
      ))}
    </div>
  );
}
