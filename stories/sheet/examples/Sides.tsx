import {
  Sheet,
  SheetCloseIcon,
  SheetContent,
  SheetDescription,
  SheetHeader,
  SheetTitle,
  SheetTrigger,
} from 'lacquer-ui';

const sides = ['top', 'right', 'bottom', 'left', 'inline-start', 'inline-end'] as const;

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
