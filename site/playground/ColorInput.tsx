import type { CSSProperties, ReactElement } from 'react';
import { toHex } from './values.ts';
import styles from './playground.module.css';

interface ColorInputProps {
  label: string;
  /** Any CSS colour. */
  value: string;
  onChange: (value: string) => void;
}

/** A swatch that opens a colour picker. */
export function ColorInput({ label, value, onChange }: ColorInputProps): ReactElement {
  return (
    <input
      type="color"
      className={styles.well}
      aria-label={label}
      style={{ '--_color': value } as CSSProperties}
      value={toHex(value)}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
