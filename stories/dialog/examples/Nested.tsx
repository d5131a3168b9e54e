import {
  Dialog,
  DialogAction,
  DialogBody,
  DialogClose,
  DialogCloseIcon,
  DialogContent,
  DialogDescription,
  DialogFooter,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
} from 'lacquer-ui';

export default function Nested() {
  return (
    <Dialog>
      <DialogTrigger>Project settings</DialogTrigger>
      <DialogContent>
        <DialogHeader>
          <DialogTitle>Project settings</DialogTitle>
          <DialogCloseIcon />
        </DialogHeader>
        <DialogBody>
          <p>Atlas has 14 members and 212 open issues.</p>
          <p>It was made in March, and is billed to the Design team.</p>
          <p>Deleting it removes its issues for everyone.</p>
        </DialogBody>
        <DialogFooter>
          <Dialog>
            <DialogTrigger>Delete project</DialogTrigger>
            <DialogContent size="sm">
              <DialogHeader>
                <DialogTitle>Delete Atlas?</DialogTitle>
                <DialogDescription>This cannot be undone.</DialogDescription>
              </DialogHeader>
              <DialogFooter>
                <DialogClose>Keep it</DialogClose>
                <DialogAction variant="destructive">Delete</DialogAction>
              </DialogFooter>
            </DialogContent>
          </Dialog>
          <DialogAction>Done</DialogAction>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  );
}
