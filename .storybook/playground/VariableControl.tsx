import { useId, type ReactElement } from 'react';
import type { Variable } from '../../src/theming/variable.ts';
import { NumberInput } from './NumberInput.tsx';
import { problemWith, toHex, tokensFor } from './values.ts';
import styles from './playground.module.css';

interface VariableControlProps {
  variable: Variable;
  /** The text that the designer has entered, if any. */
  edit: string | undefined;
  /** Follows tokens to the value that they stand for. */
  resolve: (value: string) => string;
  /** `undefined` resets the variable. */
  onChange: (value: string | undefined) => void;
}

/** One variable: a picker or a number by its kind, any CSS as text, or a global token. */
export function VariableControl({ variable, edit, resolve, onChange }: VariableControlProps): ReactElement {
  const { name, kind } = variable;
  const id = useId();
  const problem = edit === undefined ? undefined : problemWith(variable, edit);
  const value = edit === undefined || problem ? variable.default : edit;
  const tokens = tokensFor(variable);

  return (
    <li className={styles.variable} data-edited={edit === undefined ? undefined : ''}>
      <div className={styles.name}>
        <label htmlFor={id}>{name}</label>
        <button
          type="button"
          aria-label={`Reset ${name}`}
          disabled={edit === undefined}
          onClick={() => onChange(undefined)}
        >
          Reset
        </button>
      </div>
      <p id={`${id}-help`} className={styles.help}>
        {variable.description.replaceAll('`', '')} Default: <code>{variable.default}</code>
      </p>
      <div className={styles.inputs}>
        {kind === 'color' && (
          <input
            type="color"
            aria-label={`${name} picker`}
            value={toHex(resolve(value))}
            onChange={({ target }) => onChange(target.value)}
          />
        )}
        {['length', 'number', 'time'].includes(kind) && (
          <NumberInput variable={variable} value={resolve(value)} onChange={onChange} />
        )}
        <input
          id={id}
          type="text"
          spellCheck={false}
          placeholder={variable.default}
          value={edit ?? ''}
          aria-invalid={Boolean(problem)}
          aria-describedby={`${id}-help`}
          onChange={({ target }) => onChange(target.value || undefined)}
        />
        {tokens.length > 0 && (
          <select
            className={styles.token}
            aria-label={`${name} token`}
            value={tokens.some((token) => edit === `var(${token.name})`) ? edit : ''}
            onChange={({ target }) => onChange(target.value || undefined)}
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
}
