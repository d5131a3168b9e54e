import {
  ContextMenu,
  ContextMenuContent,
  ContextMenuItem,
  ContextMenuItemShortcut,
  ContextMenuLinkItem,
  ContextMenuSeparator,
  ContextMenuSubmenu,
  ContextMenuSubmenuContent,
  ContextMenuSubmenuTrigger,
  ContextMenuTrigger,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <ContextMenu>
      <ContextMenuTrigger>Right-click or long-press</ContextMenuTrigger>
      <ContextMenuContent>
        <ContextMenuItem>
          Open <ContextMenuItemShortcut keys="enter" />
        </ContextMenuItem>
        <ContextMenuSubmenu>
          <ContextMenuSubmenuTrigger>Open with</ContextMenuSubmenuTrigger>
          <ContextMenuSubmenuContent>
            <ContextMenuItem>Preview</ContextMenuItem>
            <ContextMenuItem>Text editor</ContextMenuItem>
          </ContextMenuSubmenuContent>
        </ContextMenuSubmenu>
        <ContextMenuLinkItem href="#details">Details</ContextMenuLinkItem>
        <ContextMenuSeparator />
        <ContextMenuItem variant="destructive">Move to bin</ContextMenuItem>
      </ContextMenuContent>
    </ContextMenu>
  );
}
