import type { ContrastResult } from 'lacquer-ui/theming';
import { Fragment, useId, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { defaultValue, type LacquerTheme, type Scheme } from '../../src/theming/theme.ts';
import type { Variable } from '../../src/theming/variable.ts';
import { ValueEditor, type ValueEditorProps } from './ValueEditor.tsx';
import { resolveValue } from './values.ts';
import styles from './playground.module.css';

interface Shared extends Pick<ValueEditorProps, 'onChange'> {
  theme: LacquerTheme;
  /** Given both schemes, a colour or a shadow has a value for each, and so has whatever already differs. */
  scheme: Scheme | readonly Scheme[];
  /** Pairs that fail, the worst first. A colour is flagged with its first. */
  failures?: readonly ContrastResult[];
  onFocus?: (variable: Variable) => void;
}

function describeFailure({ ratio, minimum, foreground, background }: ContrastResult, name: string): string {
  const other = name === foreground ? `on ${background}` : `under ${foreground}`;
  // Rounded down, so that a failure never reads as the minimum.
  return `Contrast is ${(Math.floor(ratio! * 10) / 10).toFixed(1)}:1 ${other}. It needs ${minimum}:1.`;
}

function VariableControl(props: Shared & { variable: Variable }): ReactElement {
  const { variable, theme, failures = [], onChange, onFocus } = props;
  const { name, kind } = variable;
  const id = useId();
  const [resets, setResets] = useState(0);

  const schemes = [props.scheme].flat();
  const isEdited = schemes.some((one) => name in theme[one]);
  // Once apart they stay so, or a box would vanish from under the caret as its value met the other's.
  const [isApart, setIsApart] = useState(kind === 'color' || kind === 'shadow');
  if (!isApart && theme.light[name] !== theme.dark[name]) setIsApart(true);
  const reach = schemes.length === 1 ? 'one' : isApart ? 'named' : 'both';
  const standard = defaultValue(name, schemes[0]);

  function reset(): void {
    onChange(variable, undefined, schemes);
    flushSync(() => setResets(resets + 1));
    document.getElementById(id + schemes[0])?.focus();
  }

  return (
    <li className={styles.variable} data-edited={isEdited ? '' : undefined} onFocus={() => onFocus?.(variable)}>
      <div className={styles.name}>
        <label htmlFor={id + schemes[0]}>{name}</label>
        <button type="button" aria-label={`Reset ${name}`} onClick={reset}>
          Reset
        </button>
      </div>
      <p id={id} className={styles.help}>
        {variable.description.replaceAll('`', '')}{' '}
        <span className={styles.default} title={standard}>
          Default: <code>{standard}</code>
        </span>
      </p>
      {schemes.slice(0, reach === 'both' ? 1 : 2).map((scheme) => (
        <Fragment key={`${scheme} ${resets}`}>
          <ValueEditor
            variable={variable}
            scheme={scheme}
            reach={reach}
            edit={theme[scheme][name]}
            resolved={resolveValue(name, theme, scheme)}
            id={id + scheme}
            describedBy={id}
            onChange={onChange}
          />
          {failures
            .filter((one) => one.scheme === scheme && (one.foreground === name || one.background === name))
            .slice(0, 1)
            .map((one) => (
              <p key={one.foreground + one.background} className={styles.problem} data-contrast={scheme}>
                {describeFailure(one, name)}
              </p>
            ))}
        </Fragment>
      ))}
    </li>
  );
}

/** With a stable `onChange`, an edit redraws only the editors that it reaches. */
export function VariableList({ variables, ...shared }: Shared & { variables: readonly Variable[] }): ReactElement {
  return (
    <ul className={styles.variables}>
      {variables.map((variable) => (
        <VariableControl key={variable.name} variable={variable} {...shared} />
      ))}
      {variables.length === 0 && <li className={styles.variable}>No variable matches.</li>}
    </ul>
  );
}
