import {
  Button,
  ConfirmProvider,
  Menu,
  MenuContent,
  MenuItem,
  MenuTrigger,
  ScrollArea,
  Select,
  SelectContent,
  SelectTrigger,
  toast,
  Toaster,
  Tooltip,
  TooltipContent,
  TooltipTrigger,
  useConfirm,
} from 'lacquer-ui';
import App from './App';

const roles = [
  { value: 'viewer', label: 'Viewer' },
  { value: 'editor', label: 'Editor' },
];

function Actions() {
  const confirm = useConfirm();
  return (
    <Menu>
      <MenuTrigger>Actions</MenuTrigger>
      <MenuContent>
        <MenuItem onClick={async () => (await confirm({ title: 'Archive?' })) && toast('Archived')}>Archive</MenuItem>
      </MenuContent>
    </Menu>
  );
}

/** One of each kind of part that reaches beyond its own element: portals, focus and style elements. */
export default function Controls() {
  return (
    <ConfirmProvider>
      <App />
      <Actions />
      <Select items={roles} defaultValue="viewer">
        <SelectTrigger aria-label="Role" />
        <SelectContent alignItemWithTrigger />
      </Select>
      <Tooltip>
        <TooltipTrigger render={<Button />}>Preview</TooltipTrigger>
        <TooltipContent>Opens a new tab</TooltipContent>
      </Tooltip>
      <ScrollArea style={{ height: 80 }}>
        <div style={{ height: 400 }} />
      </ScrollArea>
      <Toaster />
    </ConfirmProvider>
  );
}
