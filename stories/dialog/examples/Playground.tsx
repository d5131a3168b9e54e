import {
  Dialog,
  DialogAction,
  DialogClose,
  DialogCloseIcon,
  DialogContent,
  DialogDescription,
  DialogFooter,
  DialogHeader,
  DialogTitle,
} from 'lacquer-ui';

export default function Playground() {
  return (
    <Dialog open>
      <DialogContent initialFocus={false}>
        <DialogHeader>
          <DialogTitle>Publish changes?</DialogTitle>
          <DialogDescription>Everyone with the link will see the new version.</DialogDescription>
          <DialogCloseIcon />
        </DialogHeader>
        <DialogFooter>
          <DialogClose>Cancel</DialogClose>
          <DialogAction>Publish</DialogAction>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  );
}
