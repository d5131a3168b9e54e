import {
  BellIcon,
  Button,
  Dialog,
  DialogCloseIcon,
  DialogContent,
  DialogDescription,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
  Hint,
  Popover,
  PopoverContent,
  PopoverTrigger,
  ShareIcon,
} from 'lacquer-ui';

export default function WithTrigger() {
  return (
    <>
      <Dialog>
        <Hint content="Share" relationship="label">
          <DialogTrigger render={<Button variant="outline" size="icon" />}>
            <ShareIcon />
          </DialogTrigger>
        </Hint>
        <DialogContent size="sm">
          <DialogHeader>
            <DialogTitle>Share this report</DialogTitle>
            <DialogDescription>Everyone in your workspace can already open it.</DialogDescription>
          </DialogHeader>
          <DialogCloseIcon />
        </DialogContent>
      </Dialog>
      <Popover>
        <PopoverTrigger
          render={
            <Hint content="Notifications" relationship="label">
              <Button variant="outline" size="icon">
                <BellIcon />
              </Button>
            </Hint>
          }
        />
        <PopoverContent aria-label="Notifications">Nothing new since Monday.</PopoverContent>
      </Popover>
    </>
  );
}
