import { Button } from 'lacquer-ui';
import { useState, type ReactElement } from 'react';
import type { Variable } from '../../src/theming/variable.ts';
import type { Globals } from '../docs/use-globals.ts';
import { Preview } from './Preview.tsx';
import { changesOf, resolveValue, toCss, type Edits } from './values.ts';
import { VariableControl } from './VariableControl.tsx';
import styles from './playground.module.css';

interface PlaygroundProps {
  variables: readonly Variable[];
  /** The stories to preview. One named Playground, which holds its popup open, comes first. */
  stories: { id: string; name: string }[];
  globals: Globals;
}

export function Playground({ variables, stories, globals }: PlaygroundProps): ReactElement {
  const [storyId, setStoryId] = useState((stories.find((story) => story.name === 'Playground') ?? stories[0]).id);
  const [edits, setEdits] = useState<Edits>({});
  const [search, setSearch] = useState('');
  const [copied, setCopied] = useState<{ css: string; message: string }>();

  const changes = changesOf(variables, edits);
  const count = Object.keys(changes).length;
  const css = toCss(changes);
  const shown = variables.filter((one) =>
    `${one.name} ${one.description}`.toLowerCase().includes(search.trim().toLowerCase()),
  );

  function edit(name: string, value: string | undefined): void {
    setEdits(({ [name]: _old, ...rest }) => (value === undefined ? rest : { ...rest, [name]: value }));
  }

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(css);
      setCopied({ css, message: 'Copied' });
    } catch {
      setCopied({ css, message: 'The browser refused. Select the CSS below.' });
    }
  }

  return (
    <section className={`sb-unstyled ${styles.playground}`} aria-label="Playground">
      <div className={styles.stage}>
        <div className={styles.bar}>
          <select aria-label="Example" value={storyId} onChange={({ target }) => setStoryId(target.value)}>
            {stories.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
          <span role="status">{copied?.css === css ? copied.message : `${count} changed`}</span>
          <Button size="sm" variant="ghost" disabled={Object.keys(edits).length === 0} onClick={() => setEdits({})}>
            Reset all
          </Button>
          <Button size="sm" disabled={count === 0} onClick={copy}>
            Copy CSS
          </Button>
        </div>
        <Preview storyId={storyId} globals={globals} changes={changes} />
      </div>
      <div className={styles.panel}>
        <div className={styles.bar}>
          <input
            type="search"
            aria-label="Find a variable"
            placeholder="Find a variable"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </div>
        <ul className={styles.variables}>
          {shown.map((variable) => (
            <VariableControl
              key={variable.name}
              variable={variable}
              edit={edits[variable.name]}
              resolve={(value) => resolveValue(value, changes, globals.scheme === 'dark')}
              onChange={(value) => edit(variable.name, value)}
            />
          ))}
          {shown.length === 0 && <li className={styles.variable}>No variable matches.</li>}
        </ul>
      </div>
      {count > 0 && <pre className={styles.output}>{css}</pre>}
    </section>
  );
}
