import {
  Menubar,
  MenubarCheckboxItem,
  MenubarContent,
  MenubarGroup,
  MenubarGroupLabel,
  MenubarMenu,
  MenubarRadioGroup,
  MenubarRadioItem,
  MenubarSeparator,
  MenubarTrigger,
} from 'lacquer-ui';

export default function Choices() {
  return (
    <Menubar>
      <MenubarMenu>
        <MenubarTrigger>Layout</MenubarTrigger>
        <MenubarContent>
          <MenubarRadioGroup defaultValue="one">
            <MenubarGroupLabel>Columns</MenubarGroupLabel>
            <MenubarRadioItem value="one">One</MenubarRadioItem>
            <MenubarRadioItem value="two">Two</MenubarRadioItem>
          </MenubarRadioGroup>
          <MenubarSeparator />
          <MenubarGroup>
            <MenubarGroupLabel>Panels</MenubarGroupLabel>
            <MenubarCheckboxItem defaultChecked>Outline</MenubarCheckboxItem>
            <MenubarCheckboxItem>Comments</MenubarCheckboxItem>
          </MenubarGroup>
        </MenubarContent>
      </MenubarMenu>
      <MenubarMenu disabled>
        <MenubarTrigger>Table</MenubarTrigger>
      </MenubarMenu>
    </Menubar>
  );
}
