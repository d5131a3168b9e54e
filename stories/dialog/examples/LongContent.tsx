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

const clauses = Array.from({ length: 30 }, (_, index) => index + 1);

export default function LongContent() {
  return (
    <Dialog>
      <DialogTrigger>Read the terms</DialogTrigger>
      <DialogContent>
        <DialogHeader>
          <DialogTitle>Terms of service</DialogTitle>
          <DialogDescription>Last changed on 3 April.</DialogDescription>
          <DialogCloseIcon />
        </DialogHeader>
        <DialogBody>
          {clauses.map((clause) => (
            <p key={clause}>
              {clause}. You keep the rights to what you upload, and you can export or delete it at any time.
            </p>
          ))}
        </DialogBody>
        <DialogFooter>
          <DialogClose>Decline</DialogClose>
          <DialogAction>Accept</DialogAction>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  );
}
