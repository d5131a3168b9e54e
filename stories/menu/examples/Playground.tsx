import {
  Menu,
  MenuCheckboxItem,
  MenuContent,
  MenuGroupLabel,
  MenuItem,
  MenuItemShortcut,
  MenuSeparator,
  MenuTrigger,
} from 'lacquer-ui';

export default function Playground() {
  return (
    <Menu open modal={false}>
      <MenuTrigger>Invoice</MenuTrigger>
      <MenuContent withBackdrop>
        <MenuGroupLabel>Invoice 1042</MenuGroupLabel>
        <MenuItem>
          Send <MenuItemShortcut keys="mod+enter" />
        </MenuItem>
        <MenuCheckboxItem defaultChecked>Paid</MenuCheckboxItem>
        <MenuSeparator />
        <MenuItem variant="destructive">Void</MenuItem>
      </MenuContent>
    </Menu>
  );
}
