import { PlusIcon, SidebarGroup, SidebarGroupLabel, SidebarItem, useSidebar } from 'lacquer-ui';
import { FileIcon } from '../shared/icons.tsx';
import { titleOf } from './notes.ts';
import type { Notes } from './use-notes.ts';

export function NoteList({ notes }: { notes: Notes }) {
  const { isDrawer, setOpen } = useSidebar();

  function add() {
    if (isDrawer) setOpen(false);
    notes.add();
  }

  return (
    <SidebarGroup>
      <SidebarGroupLabel>Your notes</SidebarGroupLabel>
      {notes.texts.map((text, index) => (
        <SidebarItem key={index} icon={<FileIcon />} active={index === notes.index} onClick={() => notes.open(index)}>
          {titleOf(text)}
        </SidebarItem>
      ))}
      <SidebarItem icon={<PlusIcon />} onClick={add}>
        New note
      </SidebarItem>
    </SidebarGroup>
  );
}
