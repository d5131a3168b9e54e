import {
  Button,
  Dialog,
  DialogAction,
  DialogClose,
  DialogCloseIcon,
  DialogContent,
  DialogDescription,
  DialogFooter,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <Dialog>
      <DialogTrigger render={<Button />}>Publish</DialogTrigger>
      <DialogContent>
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
