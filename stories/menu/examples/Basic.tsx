import { Menu, MenuContent, MenuItem, MenuItemShortcut, MenuLinkItem, MenuSeparator, MenuTrigger } from 'lacquer-ui';

export default function Basic() {
  return (
    <Menu>
      <MenuTrigger>Document</MenuTrigger>
      <MenuContent>
        <MenuItem>
          Rename <MenuItemShortcut keys="f2" />
        </MenuItem>
        <MenuItem>
          Duplicate <MenuItemShortcut keys="mod+d" />
        </MenuItem>
        <MenuItem disabled>Move to team</MenuItem>
        <MenuLinkItem href="#history">Version history</MenuLinkItem>
        <MenuSeparator />
        <MenuItem variant="destructive">
          Delete <MenuItemShortcut keys="backspace" />
        </MenuItem>
      </MenuContent>
    </Menu>
  );
}
