import { Button } from 'lacquer-ui';
import { useCallback, useState, type ReactElement } from 'react';
import { defaultValue, schemes } from '../../src/theming/theme.ts';
import type { Variable } from '../../src/theming/variable.ts';
import type { Globals } from '../docs/use-globals.ts';
import { withValues } from '../studio/edits.ts';
import { changeTheme, useThemeState } from '../studio/store.ts';
import { search } from '../studio/text.ts';
import { Preview } from './Preview.tsx';
import { schemeOf, toCss } from './values.ts';
import { VariableList } from './VariableControl.tsx';
import styles from './playground.module.css';

interface PlaygroundProps {
  variables: readonly Variable[];
  /** The stories to preview. One named Playground, which holds its popup open, comes first. */
  stories: { id: string; name: string }[];
  globals: Globals;
}

/** Tunes one family. The edits are part of the studio's theme. */
export function Playground({ variables, stories, globals }: PlaygroundProps): ReactElement {
  const [storyId, setStoryId] = useState((stories.find((story) => story.name === 'Playground') ?? stories[0]).id);
  const { theme } = useThemeState();
  const [resets, setResets] = useState(0);
  const [query, setQuery] = useState('');
  const [copied, setCopied] = useState<{ css: string; message: string }>();

  const scheme = schemeOf(globals.scheme);
  const changed = variables.filter(({ name }) => name in theme[scheme]);
  const count = changed.length;
  const css = toCss(Object.fromEntries(changed.map(({ name }) => [name, theme[scheme][name]])));
  const shown = search(variables, query, (one) => [one.name, one.description]);

  // An edit holds in both schemes, as the copied CSS does, unless they already differ.
  const edit = useCallback(
    ({ name }: Variable, value: string | undefined) =>
      changeTheme(
        (current) => {
          const [light, dark] = schemes.map((one) => current[one][name] ?? defaultValue(name, one));
          return withValues(current, { [name]: value }, light === dark ? schemes : [scheme]);
        },
        { control: name },
      ),
    [scheme],
  );

  function resetAll(): void {
    changeTheme((current) => withValues(current, Object.fromEntries(variables.map(({ name }) => [name, undefined]))));
    setResets(resets + 1);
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
          <span role="status">{copied?.css === css ? copied.message : count > 0 && `${count} changed`}</span>
          <Button size="sm" variant="ghost" disabled={count === 0} onClick={resetAll}>
            Reset all
          </Button>
          <Button size="sm" disabled={count === 0} onClick={copy}>
            Copy CSS
          </Button>
        </div>
        <Preview storyId={storyId} globals={globals} theme={theme} />
      </div>
      <div className={styles.panel}>
        <div className={styles.bar}>
          <input
            type="search"
            aria-label="Find a variable"
            placeholder="Find a variable"
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
        </div>
        <VariableList key={resets} variables={shown} theme={theme} scheme={scheme} onChange={edit} />
      </div>
      {count > 0 && <pre className={styles.output}>{css}</pre>}
    </section>
  );
}
