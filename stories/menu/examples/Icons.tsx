import {
  BellIcon,
  CalendarIcon,
  Menu,
  MenuCheckboxItem,
  MenuContent,
  MenuItemText,
  MenuItemTextContent,
  MenuItemTextIcon,
  MenuItemTextLabel,
  MenuTrigger,
  ShareIcon,
} from 'lacquer-ui';

export default function Icons() {
  return (
    <Menu>
      <MenuTrigger>Notifications</MenuTrigger>
      <MenuContent>
        <MenuCheckboxItem indicator="end" defaultChecked>
          <MenuItemText>
            <MenuItemTextContent>
              <MenuItemTextIcon>
                <BellIcon />
              </MenuItemTextIcon>
              <MenuItemTextLabel>Mentions</MenuItemTextLabel>
            </MenuItemTextContent>
          </MenuItemText>
        </MenuCheckboxItem>
        <MenuCheckboxItem indicator="end" defaultChecked>
          <MenuItemText>
            <MenuItemTextContent>
              <MenuItemTextIcon>
                <CalendarIcon />
              </MenuItemTextIcon>
              <MenuItemTextLabel>Due dates</MenuItemTextLabel>
            </MenuItemTextContent>
          </MenuItemText>
        </MenuCheckboxItem>
        <MenuCheckboxItem indicator="end">
          <MenuItemText>
            <MenuItemTextContent>
              <MenuItemTextIcon>
                <ShareIcon />
              </MenuItemTextIcon>
              <MenuItemTextLabel>Shared with me</MenuItemTextLabel>
            </MenuItemTextContent>
          </MenuItemText>
        </MenuCheckboxItem>
      </MenuContent>
    </Menu>
  );
}
