import {
  Menubar,
  MenubarContent,
  MenubarMenu,
  MenubarSeparator,
  MenubarSubmenu,
  MenubarSubmenuContent,
  MenubarSubmenuTrigger,
  MenubarTrigger,
} from 'lacquer-ui';
import { FileIcon } from '../shared/icons.tsx';
import { CommandItems } from './CommandItems.tsx';
import styles from './editor.module.css';
import type { Commands } from './use-commands.tsx';

export function EditorMenubar({ commands }: { commands: Commands }) {
  const menus = {
    Edit: [commands.history, commands.selection],
    Format: [commands.marks, commands.blocks],
    View: [commands.view],
  };
  return (
    <Menubar aria-label="Editor" className={styles.bar}>
      <MenubarMenu>
        <MenubarTrigger>File</MenubarTrigger>
        <MenubarContent>
          <MenubarSubmenu>
            <MenubarSubmenuTrigger>
              <FileIcon /> Open
            </MenubarSubmenuTrigger>
            <MenubarSubmenuContent>
              <CommandItems groups={[commands.open]} />
            </MenubarSubmenuContent>
          </MenubarSubmenu>
          <MenubarSeparator />
          <CommandItems groups={[commands.file]} />
        </MenubarContent>
      </MenubarMenu>
      {Object.entries(menus).map(([name, groups]) => (
        <MenubarMenu key={name}>
          <MenubarTrigger>{name}</MenubarTrigger>
          <MenubarContent>
            <CommandItems groups={groups} />
          </MenubarContent>
        </MenubarMenu>
      ))}
    </Menubar>
  );
}
