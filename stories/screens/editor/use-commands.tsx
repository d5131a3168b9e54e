import { CopyIcon, InfoIcon, PlusIcon, toast, useConfirm, type CommandPaletteCommand } from 'lacquer-ui';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import {
  BoldIcon,
  CodeIcon,
  EyeIcon,
  FileIcon,
  HeadingIcon,
  ItalicIcon,
  ListIcon,
  QuoteIcon,
  RedoIcon,
  TrashIcon,
  UndoIcon,
} from '../shared/icons.tsx';
import { copy } from '../shared/copy.ts';
import { hasMark, hasPrefix, selectedText, toggleMark, togglePrefix } from './markdown.ts';
import { titleOf } from './notes.ts';
import type { Notes } from './use-notes.ts';

export interface Command extends CommandPaletteCommand {
  /** Set on a command that turns something on and off. */
  on?: boolean;
  destructive?: boolean;
  onSelect(): void;
}

/** Every command, once. The menubar, toolbar, context menu, palette and shortcuts all read these. */
export function useCommands(notes: Notes) {
  const confirm = useConfirm();
  const [showPreview, setShowPreview] = useState(true);
  const [showStatus, setShowStatus] = useState(true);
  const { draft, edit } = notes;

  const mark = (label: string, icon: ReactNode, shortcut: string, text: string): Command => ({
    label,
    icon,
    shortcut,
    on: hasMark(draft, text),
    onSelect: () => edit(toggleMark(draft, text)),
  });
  const block = (label: string, icon: ReactNode, text: string): Command => ({
    label,
    icon,
    on: hasPrefix(draft, text),
    onSelect: () => edit(togglePrefix(draft, text)),
  });

  async function remove() {
    const title = `Delete “${titleOf(draft.text)}”?`;
    if (!(await confirm({ title, description: 'This cannot be undone.', confirmLabel: 'Delete', destructive: true })))
      return;
    notes.remove();
    toast('Note deleted');
  }

  const commands = {
    file: [
      { label: 'New note', icon: <PlusIcon />, onSelect: notes.add },
      { label: 'Copy as Markdown', icon: <CopyIcon />, onSelect: () => copy(draft.text, 'Note') },
      {
        label: 'Delete note',
        icon: <TrashIcon />,
        destructive: true,
        disabled: notes.texts.length === 1,
        onSelect: remove,
      },
    ],
    history: [
      { label: 'Undo', icon: <UndoIcon />, shortcut: 'mod+z', disabled: !notes.canUndo, onSelect: notes.undo },
      { label: 'Redo', icon: <RedoIcon />, shortcut: 'mod+shift+z', disabled: !notes.canRedo, onSelect: notes.redo },
    ],
    selection: [
      {
        label: 'Copy',
        icon: <CopyIcon />,
        disabled: draft.start === draft.end,
        onSelect: () => copy(selectedText(draft), 'Text'),
      },
      { label: 'Select all', icon: <FileIcon />, onSelect: notes.selectAll },
    ],
    marks: [
      mark('Bold', <BoldIcon />, 'mod+b', '**'),
      mark('Italic', <ItalicIcon />, 'mod+i', '_'),
      mark('Code', <CodeIcon />, 'mod+e', '`'),
    ],
    blocks: [
      block('Heading', <HeadingIcon />, '## '),
      block('List', <ListIcon />, '- '),
      block('Quote', <QuoteIcon />, '> '),
    ],
    view: [
      { label: 'Preview', icon: <EyeIcon />, on: showPreview, onSelect: () => setShowPreview(!showPreview) },
      { label: 'Status bar', icon: <InfoIcon />, on: showStatus, onSelect: () => setShowStatus(!showStatus) },
    ],
    open: notes.texts.map((text, index) => ({
      value: `note-${index}`,
      label: titleOf(text),
      icon: <FileIcon />,
      onSelect: () => notes.open(index),
    })),
  } satisfies Record<string, Command[]>;

  function onKeyDown(event: KeyboardEvent) {
    if (!(event.metaKey || event.ctrlKey) || event.altKey) return;
    const pressed = `mod+${event.shiftKey ? 'shift+' : ''}${event.key.toLowerCase()}`;
    const command = [...commands.history, ...commands.marks].find(({ shortcut }) => shortcut === pressed);
    if (!command) return;
    event.preventDefault();
    if (!command.disabled) command.onSelect();
  }

  return { commands, onKeyDown, showPreview, showStatus };
}

export type Commands = ReturnType<typeof useCommands>['commands'];
