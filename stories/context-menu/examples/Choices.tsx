import {
  ContextMenu,
  ContextMenuArrow,
  ContextMenuCheckboxItem,
  ContextMenuContent,
  ContextMenuGroup,
  ContextMenuGroupLabel,
  ContextMenuRadioGroup,
  ContextMenuRadioItem,
  ContextMenuSeparator,
  ContextMenuTrigger,
} from 'lacquer-ui';

export default function Choices() {
  return (
    <ContextMenu>
      <ContextMenuTrigger>Canvas</ContextMenuTrigger>
      <ContextMenuContent>
        <ContextMenuArrow />
        <ContextMenuRadioGroup defaultValue="pixels">
          <ContextMenuGroupLabel>Units</ContextMenuGroupLabel>
          <ContextMenuRadioItem value="pixels">Pixels</ContextMenuRadioItem>
          <ContextMenuRadioItem value="millimetres">Millimetres</ContextMenuRadioItem>
        </ContextMenuRadioGroup>
        <ContextMenuSeparator />
        <ContextMenuGroup>
          <ContextMenuGroupLabel>Guides</ContextMenuGroupLabel>
          <ContextMenuCheckboxItem defaultChecked>Rulers</ContextMenuCheckboxItem>
          <ContextMenuCheckboxItem>Grid</ContextMenuCheckboxItem>
        </ContextMenuGroup>
      </ContextMenuContent>
    </ContextMenu>
  );
}
