import {
  Dialog,
  DialogAction,
  DialogBody,
  DialogClose,
  DialogContent,
  DialogFooter,
  DialogTitle,
  DialogTrigger,
  Input,
} from 'lacquer-ui';

export default function Responsive() {
  return (
    <Dialog>
      <DialogTrigger>Rename</DialogTrigger>
      <DialogContent responsive>
        <DialogTitle>Rename project</DialogTitle>
        <DialogBody>
          <Input aria-label="Name" defaultValue="Atlas" />
        </DialogBody>
        <DialogFooter>
          <DialogClose>Cancel</DialogClose>
          <DialogAction>Save</DialogAction>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  );
}
