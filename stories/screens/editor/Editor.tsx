import { AppShellMain, Separator, Stack, Text, VisuallyHidden } from 'lacquer-ui';
import { Resizable, ResizableHandle, ResizablePanel } from 'lacquer-ui/resizable';
import shared from '../shared/screen.module.css';
import { Providers, Screen } from '../shared/Screen.tsx';
import { useMinWidth } from '../shared/use-min-width.ts';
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
  const { commands, onKeyDown, showPreview, showStatus } = useCommands(notes);
  const isWide = useMinWidth('40rem');
  const { text, start } = notes.draft;
  const header = (
    <>
      <EditorMenubar commands={commands} />
      <Palette commands={commands} compact={!isWide} />
    </>
  );
  return (
    <Screen page="editor" scroll="main" header={header} sidebar={<NoteList notes={notes} />}>
      <AppShellMain bleed>
        <VisuallyHidden render={<h1 />}>Editing {titleOf(text)}</VisuallyHidden>
        <EditorToolbar commands={commands} compact={!isWide} />
        <Separator />
        <Resizable orientation={isWide ? 'horizontal' : 'vertical'} className={`${shared.fill} ${styles.panes}`}>
          <ResizablePanel id="source" minSize="25%">
            <Source notes={notes} commands={commands} onKeyDown={onKeyDown} />
          </ResizablePanel>
          {showPreview && (
            <>
              <ResizableHandle withGrip aria-label="Resize the preview" />
              <ResizablePanel id="preview" minSize="25%" render={<section aria-label="Preview" />}>
                <Preview text={text} />
              </ResizablePanel>
            </>
          )}
        </Resizable>
        {showStatus && (
          <>
            <Separator />
            <Stack direction="row" justify="between" wrap className={shared.padded}>
              <Text size="xs" variant="muted">
                Markdown · Line {text.slice(0, start).split('\n').length}
              </Text>
              <Text size="xs" variant="muted">
                Words: {countWords(text)}
              </Text>
            </Stack>
          </>
        )}
      </AppShellMain>
    </Screen>
  );
}

export default function Editor() {
  return (
    <Providers>
      <Workspace />
    </Providers>
  );
}
