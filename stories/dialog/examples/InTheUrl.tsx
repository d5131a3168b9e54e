import {
  createDialogHandle,
  Dialog,
  DialogCloseIcon,
  DialogContent,
  DialogDescription,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
} from 'lacquer-ui';

const settings = createDialogHandle();

export default function InTheUrl() {
  return (
    <>
      <DialogTrigger handle={settings}>Settings</DialogTrigger>
      <Dialog handle={settings} paramName="settings">
        <DialogContent>
          <DialogHeader>
            <DialogTitle>Settings</DialogTitle>
            <DialogDescription>The address now has ?settings=true. Share it, or press Back.</DialogDescription>
            <DialogCloseIcon />
          </DialogHeader>
        </DialogContent>
      </Dialog>
    </>
  );
}
