import {
  CalendarIcon,
  MapIcon,
  Menubar,
  MenubarContent,
  MenubarItem,
  MenubarItemText,
  MenubarItemTextContent,
  MenubarItemTextIcon,
  MenubarItemTextLabel,
  MenubarLinkItem,
  MenubarMenu,
  MenubarTrigger,
} from 'lacquer-ui';

export default function Vertical() {
  return (
    <Menubar orientation="vertical">
      <MenubarMenu>
        <MenubarTrigger>Trip</MenubarTrigger>
        <MenubarContent withArrow>
          <MenubarItem>
            <MenubarItemText>
              <MenubarItemTextContent>
                <MenubarItemTextIcon>
                  <CalendarIcon />
                </MenubarItemTextIcon>
                <MenubarItemTextLabel>Change dates</MenubarItemTextLabel>
              </MenubarItemTextContent>
            </MenubarItemText>
          </MenubarItem>
          <MenubarLinkItem href="#route">
            <MenubarItemTextContent>
              <MenubarItemTextIcon>
                <MapIcon />
              </MenubarItemTextIcon>
              <MenubarItemTextLabel>See the route</MenubarItemTextLabel>
            </MenubarItemTextContent>
          </MenubarLinkItem>
        </MenubarContent>
      </MenubarMenu>
      <MenubarMenu>
        <MenubarTrigger>Travellers</MenubarTrigger>
        <MenubarContent>
          <MenubarItem>Invite</MenubarItem>
        </MenubarContent>
      </MenubarMenu>
    </Menubar>
  );
}
