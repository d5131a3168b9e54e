import { formatRgb } from 'culori';
import type { ContrastPair, LacquerTheme } from 'lacquer-ui/theming';
import type { ReactElement } from 'react';
import { lookupIn, measureAll, type Measured } from '../../src/theming/measure.ts';
import { resolveValue } from '../playground/values.ts';
import styles from './studio.module.css';

export const keyOf = ({ scheme, foreground, background }: ContrastPair): string =>
  `${foreground} on ${background} in ${scheme}`;

export const shortName = (name: string): string => name.replace(/^--(color-)?/, '');

/** Rounded down, so that a failure never reads as the minimum. */
export const shortRatio = (ratio: number): number => Math.floor(ratio * 100) / 100;

const measured = { light: new WeakMap<LacquerTheme, Measured[]>(), dark: new WeakMap<LacquerTheme, Measured[]>() };

/** The pair where it is weakest. Its names alone do not give its colours, since a part's default follows its variant. */
export function measure(pair: ContrastPair, theme: LacquerTheme): Measured | undefined {
  const { scheme } = pair;
  const all = measured[scheme].get(theme) ?? measureAll(scheme, lookupIn(theme[scheme]));
  measured[scheme].set(theme, all);
  const key = keyOf(pair);
  return all.filter((one) => keyOf(one) === key).sort((a, b) => a.ratio! / a.minimum - b.ratio! / b.minimum)[0];
}

/** A letter in a pair's colours. */
export function Specimen({ pair, theme }: { pair: ContrastPair; theme: LacquerTheme }): ReactElement {
  const { front, back } = measure(pair, theme) ?? {};
  const valueOf = (name: string): string => resolveValue(name, theme, pair.scheme);
  return (
    <svg className={styles.specimen} viewBox="0 0 32 32" aria-hidden>
      <rect width="32" height="32" style={{ fill: valueOf('--color-background') }} />
      <rect width="32" height="32" style={{ fill: back ? formatRgb(back) : valueOf(pair.background) }} />
      <path d="m10 23 6-14 6 14M12 19h8" style={{ stroke: front ? formatRgb(front) : valueOf(pair.foreground) }} />
    </svg>
  );
}
