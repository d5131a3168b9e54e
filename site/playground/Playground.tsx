import { Button } from 'lacquer-ui';
import { themeToCss } from 'lacquer-ui/theming';
import { useCallback, useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import { namesIn, schemes, type Scheme } from '../../src/theming/theme.ts';
import type { Variable } from '../../src/theming/variable.ts';
import { withValues } from '../studio/edits.ts';
import { changeTheme, useThemeState } from '../studio/store.ts';
import { count, search } from '../studio/text.ts';
import { failuresOf } from './failures.ts';
import { generalFirst } from './options.ts';
import { Stage, type StageProps } from './Stage.tsx';
import { resolveValue } from './values.ts';
import { VariableList } from './VariableControl.tsx';
import styles from './playground.module.css';

interface PlaygroundProps extends Pick<StageProps, 'stories' | 'parts' | 'globals'> {
  variables: readonly Variable[];
}

const cleared = (names: string[]) => Object.fromEntries(names.map((name) => [name, undefined]));

/** Tunes one family. The edits are part of the studio's theme. */
export function Playground({ variables, ...stage }: PlaygroundProps): ReactElement {
  const { theme } = useThemeState();
  const [resets, setResets] = useState(0);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState<Variable>();
  const [copied, setCopied] = useState<{ css: string; message: string }>();

  const names = variables.map(({ name }) => name);
  const own = withValues(theme, cleared(namesIn(theme).filter((name) => !names.includes(name))));
  const changed = namesIn(own).length;
  const css = themeToCss(own);

  const settled = useDeferredValue(theme);
  const failing = useMemo(() => failuresOf(settled), [settled]);
  const failures = failing.filter((one) => names.includes(one.foreground) || names.includes(one.background));

  const edit = useCallback((variable: Variable, value: string | undefined, where: readonly Scheme[]) => {
    setActive(variable);
    changeTheme((current) => withValues(current, { [variable.name]: value }, where), { control: variable.name });
  }, []);

  function resetAll(): void {
    changeTheme((current) => withValues(current, cleared(names)));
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
    <section id="playground" className={styles.playground} aria-label="Playground">
      <Stage
        {...stage}
        theme={theme}
        subject={active && { variable: active, value: resolveValue(active.name, theme, 'light') }}
        onChoose={() => setActive(undefined)}
      />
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
        <VariableList
          key={resets}
          variables={search(generalFirst(variables, stage.parts), query, (one) => [one.name, one.description])}
          theme={theme}
          scheme={schemes}
          failures={failures}
          onChange={edit}
          onFocus={setActive}
        />
        <div className={styles.bar}>
          <span role="status">
            {copied?.css === css ? copied.message : changed > 0 && `${changed} changed`}
            {failures.length > 0 && <strong>{count(failures.length, 'contrast failure')}</strong>}
          </span>
          <Button size="sm" variant="ghost" disabled={changed === 0} onClick={resetAll}>
            Reset all
          </Button>
          <Button size="sm" disabled={changed === 0} onClick={copy}>
            Copy CSS
          </Button>
        </div>
      </div>
      {changed > 0 && (
        <pre className={styles.output} tabIndex={0}>
          {css}
        </pre>
      )}
    </section>
  );
}
