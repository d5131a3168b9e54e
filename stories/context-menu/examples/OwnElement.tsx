import {
  BellIcon,
  ButtonLink,
  ContextMenu,
  ContextMenuContent,
  ContextMenuItem,
  ContextMenuItemText,
  ContextMenuItemTextContent,
  ContextMenuItemTextIcon,
  ContextMenuItemTextLabel,
  ContextMenuTrigger,
  ShareIcon,
} from 'lacquer-ui';

export default function OwnElement() {
  return (
    <ContextMenu>
      <ContextMenuTrigger render={<ButtonLink variant="link" href="#report" />}>Quarterly report</ContextMenuTrigger>
      <ContextMenuContent>
        <ContextMenuItem>
          <ContextMenuItemText>
            <ContextMenuItemTextContent>
              <ContextMenuItemTextIcon>
                <ShareIcon />
              </ContextMenuItemTextIcon>
              <ContextMenuItemTextLabel>Share</ContextMenuItemTextLabel>
            </ContextMenuItemTextContent>
          </ContextMenuItemText>
        </ContextMenuItem>
        <ContextMenuItem>
          <ContextMenuItemTextContent>
            <ContextMenuItemTextIcon>
              <BellIcon />
            </ContextMenuItemTextIcon>
            <ContextMenuItemTextLabel>Follow changes</ContextMenuItemTextLabel>
          </ContextMenuItemTextContent>
        </ContextMenuItem>
      </ContextMenuContent>
    </ContextMenu>
  );
}
