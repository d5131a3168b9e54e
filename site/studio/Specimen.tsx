import type { ContrastPair, LacquerTheme } from 'lacquer-ui/theming';
import type { ReactElement } from 'react';
import { resolveValue } from '../playground/values.ts';
import styles from './studio.module.css';

export const keyOf = ({ scheme, foreground, background }: ContrastPair): string =>
  `${foreground} on ${background} in ${scheme}`;

export const shortName = (name: string): string => name.replace(/^--(color-)?/, '');

/** Rounded down, so that a failure never reads as the minimum. */
export const shortRatio = (ratio: number): number => Math.floor(ratio * 100) / 100;

/** A letter in a pair's colours. */
export function Specimen({ pair, theme }: { pair: ContrastPair; theme: LacquerTheme }): ReactElement {
  const paint = (name: string): string => resolveValue(name, theme, pair.scheme);
  return (
    <svg className={styles.specimen} viewBox="0 0 32 32" aria-hidden>
      <rect width="32" height="32" style={{ fill: paint('--color-background') }} />
      <rect width="32" height="32" style={{ fill: paint(pair.background) }} />
      <path d="m10 23 6-14 6 14M12 19h8" style={{ stroke: paint(pair.foreground) }} />
    </svg>
  );
}
