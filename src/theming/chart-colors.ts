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
  views: Oklab[][];
}

/** How far apart two series are for whoever sees them most alike. Full sight asks for more, so that hues differ too. */
function gap(one: Series, other: Series): number {
  let least = Infinity;
  for (const [scheme, own] of one.views.entries()) {
    for (const [view, { l, a, b }] of own.entries()) {
      const to = other.views[scheme][view];
      least = Math.min(least, ((l - to.l) ** 2 + (a - to.a) ** 2 + (b - to.b) ** 2) / (view === 0 ? 2.2 : 1));
    }
  }
  return least;
}

/** Each step of lightness, in light and in dark. */
const levels = [0.38, 0.445, 0.51, 0.575, 0.64].map((light, step) => ({ light, dark: 0.56 + step * 0.08 }));

/**
 * Eight colours with 3:1 on the grounds. The first is the brand, and the rest are about as vivid. Each keeps its hue in
 * both schemes, and is the farthest from those before it, so a chart with few series gets the clearest.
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
  function series(valueIn: (scheme: Scheme) => string): Series {
    const [light, dark] = schemes.map((scheme) => seen(valueIn(scheme), scheme));
    return { colors: { light, dark }, views: [light, dark].map((one) => views(parseColor(one)!)) };
  }

  const chroma = Math.min(0.18, Math.max(0.13, c));
  const candidates = Array.from({ length: 17 }, (_, step) => (h + (step + 1) * 20) % 360).flatMap((hue) =>
    levels.map((level) => series((scheme) => oklch(level[scheme], chroma, hue))),
  );
  const room = (one: Series, others: Series[]): number => Math.min(...others.map((other) => gap(one, other)));
  const farthest = (among: Series[], others: Series[]): Series =>
    among.map((one) => ({ one, room: room(one, others) })).reduce((a, b) => (b.room > a.room ? b : a)).one;

  const chosen = [series(() => brand)];
  while (chosen.length < 8) chosen.push(farthest(candidates, chosen));
  // An early choice may crowd a later one, so each is made again among the rest.
  for (let turn = 0; turn < 14; turn += 1) {
    const at = 1 + (turn % 7);
    chosen[at] = farthest(
      candidates,
      chosen.filter((_, index) => index !== at),
    );
  }
  const ordered = chosen.slice(0, 1);
  while (ordered.length < 8) ordered.push(farthest(chosen, ordered));

  const named = (scheme: Scheme) =>
    Object.fromEntries(ordered.map(({ colors }, index) => [`--color-chart-${index + 1}`, colors[scheme]]));
  return { light: named('light'), dark: named('dark') };
}
