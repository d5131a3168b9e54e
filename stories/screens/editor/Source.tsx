import { ContextMenu, ContextMenuContent, ContextMenuTrigger, Textarea } from 'lacquer-ui';
import type { KeyboardEventHandler } from 'react';
import { CommandItems } from './CommandItems.tsx';
import styles from './editor.module.css';
import type { Commands } from './use-commands.tsx';
import type { Notes } from './use-notes.ts';

export function Source({
  notes,
  commands,
  onKeyDown,
}: {
  notes: Notes;
  commands: Commands;
  onKeyDown: KeyboardEventHandler;
}) {
  return (
    <ContextMenu>
      <ContextMenuTrigger render={<div />}>
        <Textarea
          ref={notes.area}
          className={styles.source}
          aria-label="Markdown"
          dir="auto"
          autoResize={false}
          spellCheck={false}
          value={notes.draft.text}
          onKeyDown={onKeyDown}
          onChange={({ target }) =>
            notes.type({ text: target.value, start: target.selectionStart, end: target.selectionEnd })
          }
          onSelect={({ currentTarget }) => notes.select(currentTarget.selectionStart, currentTarget.selectionEnd)}
        />
      </ContextMenuTrigger>
      <ContextMenuContent>
        <CommandItems groups={[commands.marks, commands.blocks, commands.selection]} />
      </ContextMenuContent>
    </ContextMenu>
  );
}
