import { Alert, AlertDescription, AlertTitle, Badge, Text } from 'lacquer-ui';
import type { SchemeVerdict } from 'lacquer-ui/theming';
import { useState, type ReactElement } from 'react';
import { Choice } from './Choice.tsx';
import styles from './import.module.css';
import { reimport } from './importing.ts';
import type { Imported, Origin } from './storage.ts';
import { Swatch } from './Swatch.tsx';
import { messageOf } from './text.ts';

function Found({ label, token, value }: { label: string; token?: string; value?: string }): ReactElement {
  return (
    <div className={styles.found}>
      <Swatch values={[token && value]} />
      <Text size="xs" variant="muted">
        {label}: {token ? <code>{token}</code> : 'not found, so it keeps Lacquer’s'}
      </Text>
    </div>
  );
}

function Readable({ readable, primary, background }: SchemeVerdict): ReactElement {
  if (readable === false) return <Badge variant="destructive">Not readable</Badge>;
  if (!primary && !background) return <Badge variant="outline">Not found</Badge>;
  return <Badge variant={readable ? 'success' : 'outline'}>{readable ? 'Readable' : 'Not measured'}</Badge>;
}

/** What each scheme was given, and the choice among the files' brands. */
export function ImportVerdict({ origin, imported }: { origin: Origin; imported: Imported }): ReactElement {
  const { matched, verdicts, variants, theme } = imported.result;
  const [problem, setProblem] = useState<string>();
  const names = [...new Set(variants.map((one) => one.name))];
  const chosen = [...new Set(variants.filter((one) => one.chosen).map((one) => one.name))];

  function choose(name: string): void {
    try {
      // The first name decides among its rivals; the others keep a choice of another kind, such as a density.
      reimport(origin, { variant: [...new Set([name, ...(imported.variant ?? [])])] });
      setProblem(undefined);
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  return (
    <>
      {matched ? (
        <div role="group" aria-label="Verdict" className={styles.verdicts}>
          {verdicts.map((one) => (
            <div key={one.scheme}>
              <div className={styles.scheme}>
                <strong>{one.scheme === 'light' ? 'Light' : 'Dark'}</strong>
                <Readable {...one} />
              </div>
              <Found label="Primary" token={one.primary} value={theme[one.scheme]['--color-primary']} />
              <Found label="Page" token={one.background} value={theme[one.scheme]['--color-background']} />
            </div>
          ))}
        </div>
      ) : (
        <Alert variant="warning">
          <AlertTitle>No role was matched</AlertTitle>
          <AlertDescription>Your theme is as it was. Say below which token is which.</AlertDescription>
        </Alert>
      )}
      {names.length > 1 && (
        <div className={styles.variant}>
          <Text size="xs" variant="muted">
            Of {names.length} variants, this is {chosen.join(' with ')}.
          </Text>
          <Choice
            label="Variant"
            items={names.map((name) => ({ value: name, label: name }))}
            value={imported.variant?.[0] ?? chosen[0]}
            onChange={choose}
          />
        </div>
      )}
      {problem && <Alert variant="destructive">{problem}</Alert>}
    </>
  );
}
