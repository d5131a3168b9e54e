import {
  Dialog,
  DialogCloseIcon,
  DialogContent,
  DialogDescription,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
} from 'lacquer-ui';

export default function NonModal() {
  return (
    <Dialog modal={false}>
      <DialogTrigger>Show tips</DialogTrigger>
      <DialogContent size="sm" withBackdrop={false}>
        <DialogHeader>
          <DialogTitle>Search anywhere</DialogTitle>
          <DialogDescription>Press the slash key to jump to the search box.</DialogDescription>
          <DialogCloseIcon />
        </DialogHeader>
      </DialogContent>
    </Dialog>
  );
}
