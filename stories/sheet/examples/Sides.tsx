import {
  Sheet,
  SheetCloseIcon,
  SheetContent,
  SheetDescription,
  SheetHeader,
  type SheetSide,
  SheetTitle,
  SheetTrigger,
} from 'lacquer-ui';

const sides: SheetSide[] = ['top', 'right', 'bottom', 'left', 'inline-start', 'inline-end'];

export default function Sides() {
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
      {sides.map((side) => (
        <Sheet key={side}>
          <SheetTrigger>{side}</SheetTrigger>
          <SheetContent side={side}>
            <SheetHeader>
              <SheetTitle>What is new</SheetTitle>
              <SheetDescription>Exports now keep your column order.</SheetDescription>
              <SheetCloseIcon />
            </SheetHeader>
          </SheetContent>
        </Sheet>
      ))}
    </div>
  );
}
