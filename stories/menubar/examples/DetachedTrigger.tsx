import { createMenubarHandle, Menubar, MenubarContent, MenubarItem, MenubarMenu, MenubarTrigger } from 'lacquer-ui';

const account = createMenubarHandle();

export default function DetachedTrigger() {
  return (
    <>
      <Menubar>
        <MenubarTrigger handle={account}>Account</MenubarTrigger>
      </Menubar>
      <MenubarMenu handle={account}>
        <MenubarContent>
          <MenubarItem>Profile</MenubarItem>
          <MenubarItem>Sign out</MenubarItem>
        </MenubarContent>
      </MenubarMenu>
    </>
  );
}
