import type { Color } from 'culori';
import { margin, parseColor, shadesOf, toOklch } from './color.js';
import type { ContrastPair } from './contrast.js';
import { evaluator } from './evaluate.js';
import { lookupIn, measureAll, measurer, type Measured } from './measure.js';
import { isSurface, isToken } from './pairs.js';
import { assertTheme, variablesByName, type LacquerTheme } from './theme.js';

type Values = Record<string, string>;

const isShort = ({ ratio, minimum }: Measured): boolean => ratio !== null && ratio < minimum + margin;
const isSame = (one: Measured, other: Measured): boolean => one.pair === other.pair && one.sibling === other.sibling;

/** The least change of lightness to one variable that mends a pair, preferring one that suits its other pairs too. */
function adjust(values: Values, target: Measured, movable: string[]): Values {
  const { scheme } = target;
  const lookup = lookupIn(values);
  const before = measureAll(scheme, lookup);
  let best = { cost: Infinity, values };

  function tryShades(name: string, color: Color, penalty: number): void {
    const withValue = (value: string) => (other: string) => (other === name ? value : lookup(other));
    const only = [name, ...Object.keys(values).filter((other) => values[other].includes('var('))];
    let tries = 0;
    for (const value of shadesOf(color)) {
      const distance = penalty + Math.abs(toOklch(parseColor(value)!).l - toOklch(color).l);
      if (distance >= best.cost) return;
      if (isShort(measurer(scheme, withValue(value), target.sibling)(target.pair))) continue;
      // Measuring every pair is slow, so the far shades are only sampled.
      if (++tries > 12 && tries % 4 !== 0) continue;
      const short = measureAll(scheme, withValue(value), only).filter(
        (one) => one.reads.includes(name) && isShort(one),
      );
      const failing = short.filter((one) => !one.passes);
      const broken = failing.filter((one) => before.some((old) => old.passes && isSame(old, one)));
      const cost = broken.length * 10 + failing.length * 2 + (short.length > 0 ? 0.05 : 0) + distance;
      if (cost < best.cost) best = { cost, values: { ...values, [name]: value } };
    }
  }

  for (const name of movable) {
    const painted = name === target.foreground ? target.front : name === target.background ? target.back : undefined;
    const color = (name in values ? undefined : painted) ?? evaluator(scheme, lookup)(`var(${name})`).color;
    if (!color) continue;
    // A variable that the theme has, or a token, is moved before a part is given one of its own.
    const penalty = name in values ? 0 : isToken(name) ? 0.001 : 0.5;
    tryShades(name, color, penalty);
    // A faint colour may fail at every lightness, so it is tried opaque as well.
    if ((color.alpha ?? 1) < 1) tryShades(name, { ...color, alpha: 1 }, penalty + 1 - color.alpha!);
  }
  return best.values;
}

/** The variables that a pair may be mended through. */
function movableIn({ foreground, background, reads, pair }: Measured, values: Values): string[] {
  const named = [foreground, background].filter((name) => !isSurface(name));
  if (pair.source === 'tokens') return named;
  // A tone's text is moved, and not the fill that it comes from.
  const sources = reads.filter(
    (name) =>
      variablesByName.get(name)?.kind === 'color' &&
      !isSurface(name) &&
      (name in values || /-text$|-bg-hover$/.test(name)) &&
      !reads.includes(`${name}-text`),
  );
  // The whole page's text does not give way to one part's own colour, or to the secondary fill.
  const isLocal = sources.some((name) => (!isToken(name) && name in values) || name === '--color-secondary');
  return [...new Set([...named, ...sources])].filter(
    (name) => !isLocal || !isToken(name) || name.startsWith('--color-secondary'),
  );
}

/** Mends the failing pairs that are wanted, then any that this has broken. Surfaces stay as they are. @internal */
export function mend(
  values: Values,
  scheme: Measured['scheme'],
  isWanted: (pair: Measured) => boolean,
  mayMove: (name: string) => boolean = () => true,
): Values {
  const all = measureAll(scheme, lookupIn(values));
  const isOwed = (one: Measured): boolean =>
    one.ratio !== null && !one.passes && (isWanted(one) || all.some((old) => old.passes && isSame(old, one)));
  const tried: Measured[] = [];
  let mended = values;
  for (let target = all.find(isOwed); target;) {
    tried.push(target);
    mended = adjust(mended, target, movableIn(target, mended).filter(mayMove));
    target = measureAll(scheme, lookupIn(mended)).find((one) => isOwed(one) && !tried.some((old) => isSame(old, one)));
  }
  return mended;
}

/**
 * A copy of the theme in which the pair passes, keeping hues and leaving surfaces alone.
 * So do the parts that are painted in that pair. If a fill has to move so far that its text fails, that text follows.
 */
export function fixContrast(theme: LacquerTheme, pair: ContrastPair): LacquerTheme {
  assertTheme(theme);
  const { scheme, foreground, background } = pair;
  const values = mend(
    theme[scheme],
    scheme,
    (one) =>
      (one.foreground === foreground && one.background === background) ||
      (one.pair.source === 'stylesheet' &&
        one.reads.includes(foreground) &&
        (isSurface(background) || one.reads.includes(background))),
  );
  return values === theme[scheme] ? theme : { ...theme, [scheme]: values };
}
