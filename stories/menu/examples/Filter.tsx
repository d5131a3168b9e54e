import {
  Menu,
  MenuClear,
  MenuContent,
  MenuEmpty,
  MenuFilterProvider,
  MenuInput,
  MenuItem,
  MenuList,
  MenuTrigger,
} from 'lacquer-ui';

const folders = ['Archive', 'Contracts', 'Invoices', 'Receipts', 'Reports'];

export default function Filter() {
  return (
    <MenuFilterProvider defaultValue="re">
      <Menu>
        <MenuTrigger>Move to</MenuTrigger>
        <MenuContent>
          <MenuInput aria-label="Filter folders" placeholder="Find a folder" />
          <MenuClear />
          <MenuEmpty>No folder matches.</MenuEmpty>
          <MenuList>
            {folders.map((folder) => (
              <MenuItem key={folder}>{folder}</MenuItem>
            ))}
          </MenuList>
        </MenuContent>
      </Menu>
    </MenuFilterProvider>
  );
}
