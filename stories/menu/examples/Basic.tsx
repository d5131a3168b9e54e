import { Menu, MenuContent, MenuItem, MenuItemShortcut, MenuLinkItem, MenuSeparator, MenuTrigger } from 'lacquer-ui';

export default function Basic() {
  return (
    <Menu>
      <MenuTrigger>Document</MenuTrigger>
      <MenuContent>
        <MenuItem>
          Rename <MenuItemShortcut>F2</MenuItemShortcut>
        </MenuItem>
        <MenuItem>
          Duplicate <MenuItemShortcut>⌘D</MenuItemShortcut>
        </MenuItem>
        <MenuItem disabled>Move to team</MenuItem>
        <MenuLinkItem href="#history">Version history</MenuLinkItem>
        <MenuSeparator />
        <MenuItem variant="destructive">
          Delete <MenuItemShortcut>⌫</MenuItemShortcut>
        </MenuItem>
      </MenuContent>
    </Menu>
  );
}
