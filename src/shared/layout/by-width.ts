import { warn } from '../../core/warn.js';
import styles from './by-width.module.css';

/** The window's least width for each step, in rem. `by-width.module.css` has the same. */
export const breakpoints = { base: 0, sm: 40, md: 48, lg: 64, xl: 80 };

export type Breakpoint = keyof typeof breakpoints;

/** One value, or a value from each width of the window upwards: `{ base: 1, md: 3 }`. */
export type ByWidth<Value> = Value | { base?: Value; sm?: Value; md?: Value; lg?: Value; xl?: Value };

/** Reads a prop at one step. */
export type At = <Value>(prop: ByWidth<Value> | undefined) => Value | undefined;

const steps = Object.keys(breakpoints) as Breakpoint[];

export const isByWidth = (prop: unknown): prop is object => typeof prop === 'object' && prop !== null;

export function valueAt<Value>(prop: ByWidth<Value> | undefined, step: Breakpoint): Value | undefined {
  if (!isByWidth(prop)) return prop ?? undefined;
  if (process.env.NODE_ENV !== 'production') {
    const unknown = Object.keys(prop).find((key) => !(key in breakpoints));
    if (unknown) warn(`"${unknown}" is no width, so its value is ignored. Use ${steps.join(', ')}.`);
  }
  const values = steps.slice(0, steps.indexOf(step) + 1).map((one) => (prop as Record<Breakpoint, Value>)[one]);
  return values.reduce<Value | undefined>((below, value) => value ?? below, undefined);
}

/**
 * The class and style that give an element private variables, whose values follow the window.
 * A stylesheet reads them, since a property set inline would beat the user's class.
 */
export function byWidth(variables: (at: At) => Record<string, string | number>): object {
  const all = steps.map((step) => variables((prop) => valueAt(prop, step)));
  const style = Object.entries(all[0]).map(([name, first]) => [
    name,
    all.every((one) => one[name] === first)
      ? `${first}`
      : all.map((one, at) => `var(--_at-${steps[at]},${one[name]})`).join(' '),
  ]);
  return { className: styles.steps, style: Object.fromEntries(style) };
}
