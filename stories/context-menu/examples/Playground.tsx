import {
  ContextMenu,
  ContextMenuContent,
  ContextMenuGroupLabel,
  ContextMenuItem,
  ContextMenuItemShortcut,
  ContextMenuSeparator,
  ContextMenuTrigger,
} from 'lacquer-ui';
import { useState } from 'react';

export default function Playground() {
  const [area, setArea] = useState<HTMLElement | null>(null);

  return (
    <ContextMenu open>
      <ContextMenuTrigger ref={setArea}>Photo</ContextMenuTrigger>
      <ContextMenuContent anchor={area} withBackdrop>
        <ContextMenuGroupLabel>Harbour.jpg</ContextMenuGroupLabel>
        <ContextMenuItem>
          Copy <ContextMenuItemShortcut keys="mod+c" />
        </ContextMenuItem>
        <ContextMenuItem>Rotate</ContextMenuItem>
        <ContextMenuSeparator />
        <ContextMenuItem variant="destructive">Remove</ContextMenuItem>
      </ContextMenuContent>
    </ContextMenu>
  );
}
