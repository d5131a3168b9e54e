import {
  Menubar,
  MenubarContent,
  MenubarGroupLabel,
  MenubarItem,
  MenubarItemShortcut,
  MenubarMenu,
  MenubarSeparator,
  MenubarTrigger,
} from 'lacquer-ui';

export default function Playground() {
  return (
    <Menubar modal={false}>
      <MenubarMenu open>
        <MenubarTrigger>Track</MenubarTrigger>
        <MenubarContent withBackdrop>
          <MenubarGroupLabel>Vocals</MenubarGroupLabel>
          <MenubarItem>
            Mute <MenubarItemShortcut keys="m" />
          </MenubarItem>
          <MenubarItem>
            Solo <MenubarItemShortcut keys="s" />
          </MenubarItem>
          <MenubarSeparator />
          <MenubarItem variant="destructive">Remove track</MenubarItem>
        </MenubarContent>
      </MenubarMenu>
      <MenubarMenu>
        <MenubarTrigger>Mix</MenubarTrigger>
        <MenubarContent>
          <MenubarItem>Bounce</MenubarItem>
        </MenubarContent>
      </MenubarMenu>
    </Menubar>
  );
}
