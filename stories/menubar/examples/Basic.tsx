import {
  Menubar,
  MenubarContent,
  MenubarItem,
  MenubarItemShortcut,
  MenubarLinkItem,
  MenubarMenu,
  MenubarSeparator,
  MenubarSubmenu,
  MenubarSubmenuContent,
  MenubarSubmenuTrigger,
  MenubarTrigger,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <Menubar>
      <MenubarMenu>
        <MenubarTrigger>File</MenubarTrigger>
        <MenubarContent>
          <MenubarItem>
            New note <MenubarItemShortcut keys="mod+n" />
          </MenubarItem>
          <MenubarSubmenu>
            <MenubarSubmenuTrigger>Open recent</MenubarSubmenuTrigger>
            <MenubarSubmenuContent>
              <MenubarItem>Packing list</MenubarItem>
              <MenubarItem>Meeting notes</MenubarItem>
            </MenubarSubmenuContent>
          </MenubarSubmenu>
          <MenubarSeparator />
          <MenubarItem variant="destructive">Delete note</MenubarItem>
        </MenubarContent>
      </MenubarMenu>
      <MenubarMenu>
        <MenubarTrigger>Edit</MenubarTrigger>
        <MenubarContent>
          <MenubarItem>
            Undo <MenubarItemShortcut keys="mod+z" />
          </MenubarItem>
          <MenubarItem>
            Redo <MenubarItemShortcut keys="mod+shift+z" />
          </MenubarItem>
        </MenubarContent>
      </MenubarMenu>
      <MenubarMenu>
        <MenubarTrigger>Help</MenubarTrigger>
        <MenubarContent>
          <MenubarLinkItem href="#guide">User guide</MenubarLinkItem>
        </MenubarContent>
      </MenubarMenu>
    </Menubar>
  );
}
