import { Button, Hint, PlusIcon, Stack, Text } from 'lacquer-ui';
import { FileIcon } from '../shared/icons.tsx';
import styles from './editor.module.css';
import { titleOf } from './notes.ts';
import type { Notes } from './use-notes.ts';

export function NoteList({ notes }: { notes: Notes }) {
  return (
    <Stack render={<nav aria-label="Notes" />} gap={1} className={styles.list}>
      <Stack direction="row" justify="between" className={styles.listHeader}>
        <Text variant="muted" weight="medium">
          Notes
        </Text>
        <Hint content="New note" relationship="label">
          <Button variant="ghost" size="icon-sm" onClick={notes.add}>
            <PlusIcon />
          </Button>
        </Hint>
      </Stack>
      {notes.texts.map((text, index) => (
        <Button
          key={index}
          className={styles.note}
          variant={index === notes.index ? 'secondary' : 'ghost'}
          aria-current={index === notes.index}
          onClick={() => notes.open(index)}
        >
          <FileIcon /> {titleOf(text)}
        </Button>
      ))}
    </Stack>
  );
}
