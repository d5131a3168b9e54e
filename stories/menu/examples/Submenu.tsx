import {
  Menu,
  MenuContent,
  MenuItem,
  MenuSubmenu,
  MenuSubmenuContent,
  MenuSubmenuTrigger,
  MenuTrigger,
} from 'lacquer-ui';

export default function Submenu() {
  return (
    <Menu>
      <MenuTrigger>Report</MenuTrigger>
      <MenuContent>
        <MenuItem>Refresh</MenuItem>
        <MenuSubmenu>
          <MenuSubmenuTrigger>Export as</MenuSubmenuTrigger>
          <MenuSubmenuContent>
            <MenuItem>PDF</MenuItem>
            <MenuItem>Spreadsheet</MenuItem>
            <MenuItem>Image</MenuItem>
          </MenuSubmenuContent>
        </MenuSubmenu>
        <MenuItem>Schedule</MenuItem>
      </MenuContent>
    </Menu>
  );
}
