import { useState, type ReactElement } from 'react';
import type { Variable } from '../../src/theming/variable.ts';
import { titleOf } from '../studio/text.ts';
import { tokensFor } from './values.ts';
import styles from './playground.module.css';

interface TokenSelectProps {
  label: string;
  variable: Variable;
  value: string | undefined;
  /** Gets a `var()`, or `''` for no token. */
  onChange: (value: string) => void;
}

/** The global tokens that a variable can take. A family has thousands of such options, so they come when wanted. */
export function TokenSelect({ label, variable, value, onChange }: TokenSelectProps): ReactElement | null {
  const [isWanted, setIsWanted] = useState(false);
  const groups = tokensFor(variable);
  if (groups.length === 0) return null;
  const isToken = groups.some(({ names }) => names.some((token) => value === `var(${token})`));
  return (
    <select
      className={styles.token}
      aria-label={label}
      value={isToken ? value : ''}
      onFocus={() => setIsWanted(true)}
      onPointerDown={() => setIsWanted(true)}
      onChange={({ target }) => onChange(target.value)}
    >
      <option value="">Token</option>
      {(isWanted || isToken) &&
        groups.map(({ title, names }) => (
          <optgroup key={title} label={titleOf(title)}>
            {names.map((token) => (
              <option key={token} value={`var(${token})`}>
                {token}
              </option>
            ))}
          </optgroup>
        ))}
    </select>
  );
}
