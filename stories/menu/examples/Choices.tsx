import {
  Menu,
  MenuCheckboxItem,
  MenuContent,
  MenuGroup,
  MenuGroupLabel,
  MenuRadioGroup,
  MenuRadioItem,
  MenuSeparator,
  MenuTrigger,
} from 'lacquer-ui';

export default function Choices() {
  return (
    <Menu>
      <MenuTrigger>View</MenuTrigger>
      <MenuContent>
        <MenuRadioGroup defaultValue="name">
          <MenuGroupLabel>Sort by</MenuGroupLabel>
          <MenuRadioItem value="name">Name</MenuRadioItem>
          <MenuRadioItem value="modified">Modified</MenuRadioItem>
          <MenuRadioItem value="size">Size</MenuRadioItem>
        </MenuRadioGroup>
        <MenuSeparator />
        <MenuGroup>
          <MenuGroupLabel>Show</MenuGroupLabel>
          <MenuCheckboxItem defaultChecked>Previews</MenuCheckboxItem>
          <MenuCheckboxItem>Hidden files</MenuCheckboxItem>
        </MenuGroup>
      </MenuContent>
    </Menu>
  );
}
