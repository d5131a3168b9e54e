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
  Theme,
} from 'lacquer-ui';
import styles from './section.module.css';

const brand = { '--color-primary': '#0f766e', '--color-primary-foreground': 'white', '--button-radius': '999px' };

export default function Brand() {
  return (
    <Theme tokens={brand} className={styles.section}>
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
    </Theme>
  );
}
