import { useState, type ReactElement } from 'react';
import type { VariableKind } from '../../src/theming/variable.ts';
import { worked } from './values.ts';

interface NumberInputProps {
  label: string;
  kind: VariableKind;
  /** The value with its tokens resolved. A keyword such as `auto` shows as an empty box. */
  value: string;
  onChange: (value: string) => void;
}

const units: Partial<Record<VariableKind, string[]>> = { length: ['px', 'rem', 'em', '%'], time: ['ms', 's'] };

/** Each unit in pixels or milliseconds, so that a change of unit keeps the size. */
const factors: Record<string, number> = { px: 1, rem: 16, em: 16, ms: 1, s: 1000 };
const steps: Record<string, number> = { px: 1, '%': 1, rem: 0.0625, em: 0.0625, ms: 10, s: 0.05 };

export function NumberInput({ label, kind, value, onChange }: NumberInputProps): ReactElement {
  const choices = units[kind];
  const [, amount = '', written] = /^(-?[\d.]+)([a-z%]*)$/.exec(worked(value)) ?? [];
  const unit = written || (choices?.[0] ?? '');
  // What is being typed, which may be no number yet.
  const [draft, setDraft] = useState<string>();

  function convert(next: string): void {
    const ratio = factors[unit] / factors[next] || 1;
    onChange(`${Number((Number(amount) * ratio).toFixed(4))}${next}`);
  }

  return (
    <>
      <input
        type="number"
        aria-label={`${label} amount`}
        step={steps[unit] ?? (Number(amount) >= 100 ? 100 : 0.01)}
        value={draft ?? amount}
        onBlur={() => setDraft(undefined)}
        onChange={({ target }) => {
          setDraft(target.value);
          if (target.value !== '') onChange(target.value + unit);
        }}
      />
      {choices && (
        <select aria-label={`${label} unit`} value={unit} onChange={({ target }) => convert(target.value)}>
          {[...new Set([...choices, unit])].map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      )}
    </>
  );
}
