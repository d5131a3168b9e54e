import { memo, useId, useState, type CSSProperties, type ReactElement } from 'react';
import { defaultValue, type LacquerTheme, type Scheme } from '../../src/theming/theme.ts';
import type { Variable } from '../../src/theming/variable.ts';
import { NumberInput } from './NumberInput.tsx';
import { problemWith, resolveValue, toHex, tokensFor } from './values.ts';
import styles from './playground.module.css';

interface Shared {
  scheme: Scheme;
  /** Gets only values that the variable can take. `undefined` resets it. */
  onChange: (variable: Variable, value: string | undefined) => void;
}

interface VariableControlProps extends Shared {
  variable: Variable;
  /** What the theme sets it to, if anything. */
  edit: string | undefined;
  /** The value in force, with its tokens followed. */
  resolved: string;
}

/** One variable: a picker or a number by its kind, any CSS as text, or a global token. */
const VariableControl = memo(function VariableControl(props: VariableControlProps): ReactElement {
  const { variable, scheme, edit, resolved } = props;
  const { name, kind } = variable;
  const id = useId();
  // What was typed, which may be no value yet. It gives way when the variable changes elsewhere.
  const [draft, setDraft] = useState<{ text: string; over: string | undefined; problem?: string }>();
  if (draft && draft.over !== edit) setDraft(undefined);
  const problem = draft?.problem;
  const standard = defaultValue(name, scheme);
  const tokens = tokensFor(variable);

  function onChange(text = ''): void {
    const value = text.trim() || undefined;
    const refusal = value && problemWith(variable, value);
    setDraft({ text, over: refusal ? edit : value, problem: refusal });
    if (!refusal) props.onChange(variable, value);
  }

  return (
    <li className={styles.variable} data-edited={edit === undefined ? undefined : ''}>
      <div className={styles.name}>
        <label htmlFor={id}>{name}</label>
        <button
          type="button"
          aria-label={`Reset ${name}`}
          disabled={edit === undefined && !problem}
          onClick={() => {
            onChange();
            document.getElementById(id)?.focus();
          }}
        >
          Reset
        </button>
      </div>
      <p id={`${id}-help`} className={styles.help}>
        {variable.description.replaceAll('`', '')}{' '}
        <span className={styles.default} title={standard}>
          Default: <code>{standard}</code>
        </span>
      </p>
      <div className={styles.inputs}>
        {kind === 'color' && (
          <input
            type="color"
            className={styles.well}
            aria-label={`${name} picker`}
            style={{ '--_color': resolved } as CSSProperties}
            value={toHex(resolved)}
            onChange={({ target }) => onChange(target.value)}
          />
        )}
        {['length', 'number', 'time'].includes(kind) && (
          <NumberInput variable={variable} value={resolved} onChange={onChange} />
        )}
        <input
          id={id}
          type="text"
          spellCheck={false}
          placeholder={standard}
          value={draft?.text ?? edit ?? ''}
          aria-invalid={Boolean(problem)}
          aria-describedby={`${id}-help`}
          onChange={({ target }) => onChange(target.value)}
        />
        {tokens.length > 0 && (
          <select
            className={styles.token}
            aria-label={`${name} token`}
            value={tokens.some((token) => edit === `var(${token.name})`) ? edit : ''}
            onChange={({ target }) => onChange(target.value)}
          >
            <option value="">Token</option>
            {tokens.map((token) => (
              <option key={token.name} value={`var(${token.name})`}>
                {token.name}
              </option>
            ))}
          </select>
        )}
      </div>
      {problem && (
        <p role="alert" className={styles.problem}>
          {problem}
        </p>
      )}
    </li>
  );
});

interface VariableListProps extends Shared {
  variables: readonly Variable[];
  theme: LacquerTheme;
}

/** With a stable `onChange`, an edit redraws only the rows that it reaches. */
export function VariableList({ variables, theme, scheme, onChange }: VariableListProps): ReactElement {
  return (
    <ul className={styles.variables}>
      {variables.map((variable) => (
        <VariableControl
          key={variable.name}
          variable={variable}
          scheme={scheme}
          edit={theme[scheme][variable.name]}
          resolved={resolveValue(variable.name, theme, scheme)}
          onChange={onChange}
        />
      ))}
      {variables.length === 0 && <li className={styles.variable}>No variable matches.</li>}
    </ul>
  );
}
