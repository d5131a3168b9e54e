import { Alert, Button, CloseLineIcon, Tabs, TabsList, TabsPanel, TabsTab, Text, toast } from 'lacquer-ui';
import type { LeftoverToken } from 'lacquer-ui/theming';
import { useRef, useState, type ReactElement } from 'react';
import { variables } from '../../src/generated/variables.ts';
import { parseColor } from '../../src/theming/color.ts';
import type { Variable } from '../../src/theming/variable.ts';
import { reimport } from './importing.ts';
import { ImportSuggestions } from './ImportSuggestions.tsx';
import { ImportVerdict } from './ImportVerdict.tsx';
import { Paged } from './Paged.tsx';
import { Picker } from './Picker.tsx';
import { SearchBox } from './SearchBox.tsx';
import { Section } from './Section.tsx';
import type { Imported, Origin } from './storage.ts';
import { Swatch } from './Swatch.tsx';
import { messageOf, search } from './text.ts';
import styles from './studio.module.css';

interface ImportReportProps {
  origin: Origin;
  imported: Imported;
  onAdd: () => void;
}

function targetsFor({ light, dark }: LeftoverToken): Variable[] {
  const isColor = Boolean(parseColor(light ?? dark ?? ''));
  return variables.filter(({ kind }) => (kind === 'color') === isColor);
}

/** What an import matched by name and what it left over, with the means to change both. */
export function ImportReport({ origin, imported, onAdd }: ImportReportProps): ReactElement {
  const { files, map, result } = imported;
  const [query, setQuery] = useState('');
  const [refused, setRefused] = useState<{ token: string; message: string }>();
  const box = useRef<HTMLDivElement>(null);
  const assigned = Object.entries(map).flatMap(([variable, token]) => (token === null ? [] : { variable, token }));
  const matches = search([...assigned, ...result.guessed], query, (one) => [one.token, one.variable]);
  const leftover = search(result.leftover, query, (one) => [one.name, one.light ?? '', one.dark ?? '']);

  function assign(variable: string, token: string, keep = true): void {
    try {
      reimport(origin, { map: { ...map, [variable]: keep ? token : null } });
      setRefused(undefined);
      toast(keep ? `${token} now sets ${variable}` : `${token} is now left over`, { id: 'studio' });
      // The row that had the focus is gone.
      box.current?.querySelector<HTMLElement>('[role=tabpanel]:not([hidden], [inert])')?.focus({ preventScroll: true });
    } catch (error) {
      setRefused({ token, message: messageOf(error) });
    }
  }

  const refusal = (token: string) => refused?.token === token && <Alert variant="destructive">{refused.message}</Alert>;

  return (
    <Section title="What was found" hint={files.map((file) => file.name).join(', ')}>
      <ImportVerdict origin={origin} imported={imported} />
      <ImportSuggestions result={result} onAssign={assign} />
      {result.notes.length > 0 && (
        <details className={styles.notes} open={result.notes.length < 3}>
          <summary>Notes ({result.notes.length})</summary>
          <Paged items={result.notes}>{(shown) => shown.map((note) => <p key={note}>{note}</p>)}</Paged>
        </details>
      )}
      <div className={styles.row}>
        <SearchBox label="Find a token" value={query} onChange={setQuery} />
        <Button size="sm" variant="outline" onClick={onAdd}>
          Add files
        </Button>
      </div>
      <Tabs ref={box} defaultValue="guessed" className={styles.report}>
        <TabsList variant="pill" aria-label="Tokens">
          <TabsTab value="guessed">Matched ({matches.length})</TabsTab>
          <TabsTab value="leftover">Left over ({leftover.length})</TabsTab>
        </TabsList>
        <TabsPanel value="guessed">
          <Text size="xs" variant="muted">
            Guessed from their names, or assigned by you. A token with one of Lacquer’s own names needs no guess.
          </Text>
          <Paged items={matches}>
            {(shown) => (
              <ul className={styles.list}>
                {shown.map(({ variable, token }) => (
                  <li key={variable}>
                    <Swatch values={[result.theme.light[variable], result.theme.dark[variable]]} />
                    <div>
                      <code>{variable}</code>
                      <span>
                        {variable in map ? 'Assigned' : 'Guessed'}: {token}
                      </span>
                    </div>
                    <Button
                      size="icon-sm"
                      variant="ghost"
                      aria-label={`Unassign ${variable}`}
                      onClick={() => assign(variable, token, false)}
                    >
                      <CloseLineIcon />
                    </Button>
                    {refusal(token)}
                  </li>
                ))}
              </ul>
            )}
          </Paged>
        </TabsPanel>
        <TabsPanel value="leftover">
          <Text size="xs" variant="muted">
            {leftover.length > 0 ? 'No variable took these. Assign those that you need.' : 'None.'}
          </Text>
          <Paged items={leftover}>
            {(shown) => (
              <ul className={styles.list}>
                {shown.map((token) => (
                  <li key={token.name}>
                    <Swatch values={[token.light, token.dark]} />
                    <div>
                      <code>{token.name}</code>
                      <span>{[...new Set([token.light, token.dark])].filter(Boolean).join(' / ').slice(0, 120)}</span>
                    </div>
                    <Picker
                      label={`Assign ${token.name}`}
                      items={() => targetsFor(token)}
                      onPick={(variable) => assign(variable, token.name)}
                    >
                      Assign
                    </Picker>
                    {refusal(token.name)}
                  </li>
                ))}
              </ul>
            )}
          </Paged>
        </TabsPanel>
      </Tabs>
    </Section>
  );
}
