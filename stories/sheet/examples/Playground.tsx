import {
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
} from 'lacquer-ui';

export default function Playground() {
  return (
    <Sheet open>
      <SheetContent initialFocus={false}>
        <SheetHeader>
          <SheetTitle>Order 1042</SheetTitle>
          <SheetDescription>Placed on 3 March.</SheetDescription>
          <SheetCloseIcon />
        </SheetHeader>
        <SheetBody>Two items are packed and ready to ship.</SheetBody>
        <SheetFooter>
          <SheetClose>Close</SheetClose>
          <SheetAction>Ship</SheetAction>
        </SheetFooter>
      </SheetContent>
    </Sheet>
  );
}
