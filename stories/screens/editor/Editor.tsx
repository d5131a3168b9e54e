import { Stack, Text, VisuallyHidden } from 'lacquer-ui';
import { AppBar } from '../shared/AppBar.tsx';
import { Screen } from '../shared/Screen.tsx';
import styles from './editor.module.css';
import { EditorMenubar } from './EditorMenubar.tsx';
import { EditorToolbar } from './EditorToolbar.tsx';
import { NoteList } from './NoteList.tsx';
import { countWords, titleOf } from './notes.ts';
import { Palette } from './Palette.tsx';
import { Preview } from './Preview.tsx';
import { Source } from './Source.tsx';
import { useCommands } from './use-commands.tsx';
import { useNotes } from './use-notes.ts';

function Workspace() {
  const notes = useNotes();
  const { commands, onKeyDown, showPreview, showList } = useCommands(notes);
  const { text, start } = notes.draft;
  return (
    <>
      <AppBar>
        <EditorMenubar commands={commands} />
        <Palette commands={commands} />
      </AppBar>
      <div className={styles.layout}>
        {showList && <NoteList notes={notes} />}
        <Stack render={<main />} className={styles.main}>
          <VisuallyHidden render={<h1 />}>Editing {titleOf(text)}</VisuallyHidden>
          <EditorToolbar commands={commands} />
          <div className={styles.panes}>
            <Source notes={notes} commands={commands} onKeyDown={onKeyDown} />
            {showPreview && <Preview text={text} />}
          </div>
          <Stack direction="row" justify="between" wrap>
            <Text size="xs" variant="muted">
              Markdown · Line {text.slice(0, start).split('\n').length}
            </Text>
            <Text size="xs" variant="muted">
              Words: {countWords(text)}
            </Text>
          </Stack>
        </Stack>
      </div>
    </>
  );
}

export default function Editor() {
  return (
    <Screen>
      <Workspace />
    </Screen>
  );
}
