import { createMenuHandle, Menu, MenuContent, MenuItem, MenuTrigger } from 'lacquer-ui';

const fileMenu = createMenuHandle<{ name: string }>();

export default function SharedHandle() {
  return (
    <>
      {['Budget.xlsx', 'Roadmap.pdf'].map((name) => (
        <MenuTrigger key={name} handle={fileMenu} payload={{ name }}>
          {name}
        </MenuTrigger>
      ))}
      <Menu handle={fileMenu}>
        {({ payload }) => (
          <MenuContent>
            <MenuItem>Download {payload?.name}</MenuItem>
            <MenuItem>Copy link</MenuItem>
          </MenuContent>
        )}
      </Menu>
    </>
  );
}
