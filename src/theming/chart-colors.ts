import {
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  converter,
  type Color,
  type Oklab,
} from 'culori';
import { leastContrast, oklch, paint, parseColor, shadesOf, toOklch } from './color.js';
import { schemes, type Scheme } from './theme.js';

type BySchemes<Value> = Record<Scheme, Value>;

const toOklab = converter('oklab');
const toLinear = converter('lrgb');
const filters = [filterDeficiencyProt(1), filterDeficiencyDeuter(1), filterDeficiencyTrit(1)];

/** A colour as it is, then without each kind of cone. Simulators differ on whether they work in linear light. */
function views(color: Color): Oklab[] {
  const pixel = paint(color);
  const linear = { ...toLinear(pixel), mode: 'rgb' } as const;
  const seen = filters.flatMap((filter): Color[] => [filter(pixel), { ...filter(linear), mode: 'lrgb' }]);
  return [pixel, ...seen].map((one) => toOklab(paint(one)));
}

interface Series {
  colors: BySchemes<string>;
  hue: number;
  views: Oklab[][];
}

const turn = (one: Series, other: Series): number => 180 - Math.abs(Math.abs(one.hue - other.hue) - 180);

/** How far apart two series are for whoever sees them most alike. Two shades of one hue would look related. */
function gap(one: Series, other: Series): number {
  let least = Infinity;
  for (const [scheme, own] of one.views.entries()) {
    for (const [view, { l, a, b }] of own.entries()) {
      const to = other.views[scheme][view];
      least = Math.min(least, (l - to.l) ** 2 + (a - to.a) ** 2 + (b - to.b) ** 2);
    }
  }
  return Math.min(Math.sqrt(least), turn(one, other) / 520);
}

/** Each step of lightness, in light and in dark. */
const levels = [0.41, 0.47, 0.53, 0.59, 0.65].map((light, step) => ({ light, dark: 0.56 + step * 0.075 }));

/**
 * Eight colours with 3:1 on the grounds. The first is the brand, and the rest are about as vivid. Each keeps its hue in
 * both schemes. The clearest come first, for charts with few series.
 */
export function chartColors(brand: string, grounds: BySchemes<string[]>): BySchemes<Record<string, string>> {
  const { c, h = 0 } = toOklch(parseColor(brand)!);
  const behind = {
    light: grounds.light.map((one) => parseColor(one)!),
    dark: grounds.dark.map((one) => parseColor(one)!),
  };

  function seen(value: string, scheme: Scheme): string {
    const isSeen = (one: string) => behind[scheme].every((ground) => leastContrast(parseColor(one)!, ground) >= 3.02);
    if (isSeen(value)) return value;
    for (const shade of shadesOf(parseColor(value)!)) if (isSeen(shade)) return shade;
    return value;
  }
  function series(hue: number, valueIn: (scheme: Scheme) => string): Series {
    const [light, dark] = schemes.map((scheme) => seen(valueIn(scheme), scheme));
    return { colors: { light, dark }, hue, views: [light, dark].map((one) => views(parseColor(one)!)) };
  }

  // A light colour at full chroma glares.
  const chromaAt = (lightness: number): number => Math.min(Math.max(0.13, c), lightness > 0.75 ? 0.13 : 0.17);
  const candidates = Array.from({ length: 21 }, (_, step) => (h + (step + 2) * 15) % 360).flatMap((hue) =>
    levels.map((level) => series(hue, (scheme) => oklch(level[scheme], chromaAt(level[scheme]), hue))),
  );
  const room = (one: Series, others: Series[]): number => Math.min(...others.map((other) => gap(one, other)));
  const best = <One>(among: One[], score: (one: One) => number): One =>
    among.map((one) => ({ one, score: score(one) })).reduce((a, b) => (b.score > a.score ? b : a)).one;

  const gaps = new Map(candidates.map((one) => [one, new Map<Series, number>()]));
  const farthest = (others: Series[]): Series =>
    best(candidates, (one) => {
      const known = gaps.get(one)!;
      for (const other of others) if (!known.has(other)) known.set(other, gap(one, other));
      return Math.min(...others.map((other) => known.get(other)!));
    });

  /** An early choice may crowd a later one, so each is made again among the rest. */
  function grow(start: Series[]): Series[] {
    const set = [...start];
    while (set.length < 8) set.push(farthest(set));
    for (let step = 0; step < 14; step += 1) {
      const at = 1 + (step % 7);
      set[at] = farthest(set.filter((_, index) => index !== at));
    }
    return set;
  }
  const first = series(h, () => brand);
  const chosen = best(
    candidates.filter((_, index) => index % 7 === 0).map((second) => grow([first, second])),
    (set) => Math.min(...set.slice(1).map((one, at) => room(one, set.slice(0, at + 1)))),
  );

  const ordered = [first];
  while (ordered.length < 8) {
    const rest = chosen.filter((one) => !ordered.includes(one));
    // Of two that are as clear, the brighter is the better to look at.
    ordered.push(best(rest, (one) => room(one, ordered) + one.views[0][0].l / 4));
  }

  const named = (scheme: Scheme) =>
    Object.fromEntries(ordered.map(({ colors }, index) => [`--color-chart-${index + 1}`, colors[scheme]]));
  return { light: named('light'), dark: named('dark') };
}
