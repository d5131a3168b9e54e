import {
  Dialog,
  DialogAction,
  DialogClose,
  DialogCloseIcon,
  DialogContent,
  DialogFooter,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
  Theme,
} from 'lacquer-ui';

export default function RightToLeft() {
  return (
    <Theme dir="rtl" locale="ar-EG" messages={{ close: 'إغلاق' }}>
      <Dialog>
        <DialogTrigger>نشر</DialogTrigger>
        <DialogContent size="sm">
          <DialogHeader>
            <DialogTitle>نشر التغييرات؟</DialogTitle>
            <DialogCloseIcon />
          </DialogHeader>
          <DialogFooter>
            <DialogClose>إلغاء</DialogClose>
            <DialogAction>نشر</DialogAction>
          </DialogFooter>
        </DialogContent>
      </Dialog>
    </Theme>
  );
}
