import { Menu, MenuContent, MenuItem, MenuTrigger } from 'lacquer-ui';

export default function OpenOnHover() {
  return (
    <Menu>
      <MenuTrigger openOnHover>Create</MenuTrigger>
      <MenuContent withArrow>
        <MenuItem>Document</MenuItem>
        <MenuItem>Spreadsheet</MenuItem>
        <MenuItem>Folder</MenuItem>
      </MenuContent>
    </Menu>
  );
}
