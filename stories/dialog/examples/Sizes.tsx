import {
  Dialog,
  DialogAction,
  DialogBody,
  DialogCloseIcon,
  DialogContent,
  DialogFooter,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
  createDialogHandle,
} from 'lacquer-ui';

const sizes = ['sm', 'md', 'lg', 'xl', 'full'] as const;
const dialog = createDialogHandle<(typeof sizes)[number]>();

export default function Sizes() {
  return (
    <>
      {sizes.map((size) => (
        <DialogTrigger key={size} handle={dialog} payload={size}>
          {size}
        </DialogTrigger>
      ))}
      <Dialog handle={dialog}>
        {({ payload }) => (
          <DialogContent size={payload}>
            <DialogHeader>
              <DialogTitle>Size {payload}</DialogTitle>
              <DialogCloseIcon />
            </DialogHeader>
            <DialogBody>A dialog never grows wider than the window.</DialogBody>
            <DialogFooter>
              <DialogAction>Done</DialogAction>
            </DialogFooter>
          </DialogContent>
        )}
      </Dialog>
    </>
  );
}
