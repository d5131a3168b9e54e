import { margin, shadesOf, toOklch, parseColor } from './color.js';
import { colorOf, lookupIn, measurePairs, surfaces, type ContrastPair, type ContrastResult } from './contrast.js';
import type { LacquerTheme } from './theme.js';

const same = (one: ContrastPair, other: ContrastPair): boolean =>
  one.foreground === other.foreground && one.background === other.background;

const isSurface = (name: string): boolean => [...surfaces, 'accent'].includes(name.replace('--color-', ''));

/** The least change of lightness to one of the pair's colours, preferring one that mends that colour's other pairs too. */
function adjust(theme: LacquerTheme, pair: ContrastPair, movable: string[]): LacquerTheme {
  const { scheme } = pair;
  const lookup = lookupIn(theme[scheme]);
  let best: { cost: number; name: string; value: string } | undefined;
  for (const name of movable) {
    const color = colorOf(name, scheme, lookup);
    if (!color) continue;
    const measure = (value?: string): ContrastResult[] =>
      measurePairs(
        scheme,
        (other) => (other === name && value) || lookup(other),
        (one) => one.foreground === name || one.background === name,
      );
    const failing = measure().filter((one) => !one.passes);
    // A faint colour may fail at every lightness, so it is tried opaque as well.
    for (const alpha of new Set([color.alpha ?? 1, 1])) {
      for (const value of shadesOf({ ...color, alpha })) {
        const short = measure(value).filter((one) => (one.ratio ?? 0) < one.minimum + margin);
        if (short.some((one) => same(one, pair))) continue;
        const broken = short.filter((one) => !one.passes && !failing.some((old) => same(old, one)));
        const distance = Math.abs(toOklch(parseColor(value)!).l - toOklch(color).l) + alpha - (color.alpha ?? 1);
        const cost = broken.length * 10 + short.length * 2 + distance;
        if (!best || cost < best.cost) best = { cost, name, value };
        if (short.length === 0) break;
      }
    }
  }
  return best ? { ...theme, [scheme]: { ...theme[scheme], [best.name]: best.value } } : theme;
}

/**
 * A copy of the theme in which the pair passes, keeping hues and leaving surfaces alone.
 * If a fill has to move so far that its own text fails, that text follows.
 */
export function fixContrast(theme: LacquerTheme, pair: ContrastPair): LacquerTheme {
  const failing = (one: LacquerTheme) =>
    measurePairs(pair.scheme, lookupIn(one[pair.scheme])).filter((result) => !result.passes);
  const before = failing(theme);
  if (!before.some((one) => same(one, pair))) return theme;
  const fixed = adjust(
    theme,
    pair,
    isSurface(pair.background) ? [pair.foreground] : [pair.foreground, pair.background],
  );
  return failing(fixed)
    .filter((one) => one.background === pair.foreground && !before.some((old) => same(old, one)))
    .reduce((current, one) => adjust(current, one, [one.foreground]), fixed);
}
