import type { ReactElement } from 'react';
import { parseColor } from '../../src/theming/color.ts';
import styles from './studio.module.css';

/** A value's light and dark colours. Text from a file is painted only if it is a colour. */
export function Swatch({ values }: { values: (string | undefined)[] }): ReactElement {
  const colors = values.filter((value) => value && parseColor(value));
  return (
    <span className={styles.swatch} data-empty={colors.length === 0 ? '' : undefined}>
      {colors.map((color, index) => (
        <i key={index} style={{ backgroundColor: color }} />
      ))}
    </span>
  );
}
