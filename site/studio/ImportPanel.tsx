import { Alert, AlertDescription, AlertTitle, Button, Field, FieldLabel, Text, Textarea } from 'lacquer-ui';
import { useRef, useState, type ReactElement } from 'react';
import { ImportReport } from './ImportReport.tsx';
import { Section } from './Section.tsx';
import { useThemeState } from './store.ts';
import styles from './studio.module.css';

interface ImportPanelProps {
  problem: string | undefined;
  /** With `add`, the files join those already imported. */
  onFiles: (files: File[], add?: boolean) => void;
}

export function ImportPanel({ problem, onFiles }: ImportPanelProps): ReactElement {
  const { origin } = useThemeState();
  const [text, setText] = useState('');
  const [pasting, setPasting] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const adding = useRef(false);

  function choose(add: boolean): void {
    adding.current = add;
    input.current?.click();
  }

  return (
    <>
      <Section title="Import" hint="Figma variables, design tokens, CSS, SCSS or Less.">
        <div className={styles.dropzone}>
          <Text size="sm">Drop light and dark files together</Text>
          <div className={styles.actions}>
            <Button size="sm" variant="outline" onClick={() => choose(false)}>
              Choose files
            </Button>
            <Button size="sm" variant="ghost" aria-expanded={pasting} onClick={() => setPasting(!pasting)}>
              Paste text
            </Button>
          </div>
        </div>
        <input
          ref={input}
          type="file"
          multiple
          hidden
          onChange={({ target }) => {
            onFiles([...(target.files ?? [])], adding.current);
            // So that the same file can be chosen again once it is mended.
            target.value = '';
          }}
        />
        {pasting && (
          <>
            <Field>
              <FieldLabel>CSS or JSON</FieldLabel>
              <Textarea
                autoFocus
                rows={5}
                spellCheck={false}
                className={styles.paste}
                value={text}
                onChange={({ target }) => setText(target.value)}
              />
            </Field>
            <Button size="sm" disabled={!text.trim()} onClick={() => onFiles([new File([text], 'Pasted text')])}>
              Import text
            </Button>
          </>
        )}
        {problem && (
          <Alert variant="destructive">
            <AlertTitle>Not imported. Your theme is as it was.</AlertTitle>
            <AlertDescription>{problem}</AlertDescription>
          </Alert>
        )}
      </Section>
      {origin.imported && <ImportReport origin={origin} imported={origin.imported} onAdd={() => choose(true)} />}
    </>
  );
}
