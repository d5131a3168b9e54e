import {
  Button,
  Dialog,
  DialogAction,
  DialogClose,
  DialogContent,
  DialogFooter,
  DialogHeader,
  DialogTitle,
  Menu,
  MenuContent,
  MenuItem,
  MenuTrigger,
  MoreIcon,
} from 'lacquer-ui';
import { useState } from 'react';

export default function OpensDialog() {
  const [leaving, setLeaving] = useState(false);

  return (
    <>
      <Menu>
        <MenuTrigger render={<Button variant="ghost" size="icon" aria-label="Project actions" />}>
          <MoreIcon />
        </MenuTrigger>
        <MenuContent>
          <MenuItem>Settings</MenuItem>
          <MenuItem variant="destructive" onClick={() => setLeaving(true)}>
            Leave project…
          </MenuItem>
        </MenuContent>
      </Menu>
      <Dialog open={leaving} onOpenChange={setLeaving}>
        <DialogContent>
          <DialogHeader>
            <DialogTitle>Leave this project?</DialogTitle>
          </DialogHeader>
          <DialogFooter>
            <DialogClose>Stay</DialogClose>
            <DialogAction variant="destructive">Leave</DialogAction>
          </DialogFooter>
        </DialogContent>
      </Dialog>
    </>
  );
}
