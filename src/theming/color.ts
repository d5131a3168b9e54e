import {
  clampChroma,
  converter,
  formatHex,
  interpolateWithPremultipliedAlpha,
  parse,
  wcagContrast,
  type Color,
  type Oklch,
  type Rgb,
} from 'culori';
import valueParser from 'postcss-value-parser';

export const toRgb: (color: Color) => Rgb = converter('rgb');
export const toOklch: (color: Color) => Oklch = converter('oklch');

export const round = (value: number, places = 4): number => Number(value.toFixed(places));

/** The arguments of a value that is one call of the named function. */
export function argumentsOf(value: string, name: string): string[] | undefined {
  const [call, extra] = valueParser(value.trim()).nodes;
  if (extra || call?.type !== 'function' || call.value.toLowerCase() !== name) return undefined;
  const parts = [''];
  for (const node of call.nodes) {
    if (node.type === 'div' && node.value === ',') parts.push('');
    else parts[parts.length - 1] += valueParser.stringify(node);
  }
  return parts.map((part) => part.trim());
}

const mixSpaces: Record<string, 'rgb' | 'lrgb' | 'oklab' | 'oklch' | 'lab' | 'lch' | 'hsl'> = {
  'in srgb': 'rgb',
  'in srgb-linear': 'lrgb',
  'in oklab': 'oklab',
  'in oklch': 'oklch',
  'in lab': 'lab',
  'in lch': 'lch',
  'in hsl': 'hsl',
};

/** How far towards its second colour a `color-mix()` goes, and the opacity that its percentages leave. */
export function shareOut(first?: number, second?: number): { along: number; alpha: number } {
  const a = first ?? 100 - (second ?? 50);
  const b = second ?? 100 - a;
  return { along: b / (a + b), alpha: Math.min(1, (a + b) / 100) };
}

function parseMix(value: string): Color | undefined {
  const [space, ...stops] = argumentsOf(value, 'color-mix') ?? [];
  if (stops.length !== 2 || !Object.hasOwn(mixSpaces, space)) return undefined;
  const [first, second] = stops.map((stop) => {
    const share = /(?:^|\s)([\d.]+)%$|^([\d.]+)%\s/.exec(stop);
    return {
      color: parseColor(share ? stop.replace(share[0], '') : stop),
      share: share ? Number(share[1] ?? share[2]) : undefined,
    };
  });
  const { along, alpha } = shareOut(first.share, second.share);
  if (!first.color || !second.color || Number.isNaN(along)) return undefined;
  const mixed = interpolateWithPremultipliedAlpha([first.color, second.color], mixSpaces[space] as 'rgb')(along);
  return { ...mixed, alpha: (mixed.alpha ?? 1) * alpha };
}

/** A CSS colour that can be worked out without a page. */
export function parseColor(value: string): Color | undefined {
  const text = value.trim().toLowerCase();
  // Culori takes hex digits without their "#", and CSS does not.
  if (/^[\da-f]+$/.test(text)) return undefined;
  try {
    const color = text.startsWith('color-mix(') ? parseMix(text) : parse(text);
    return color?.mode ? color : undefined;
  } catch {
    // Culori throws on some malformed colours, and returns nothing for others.
    return undefined;
  }
}

/** An OKLCH colour that an sRGB screen can show; chroma gives way. */
export function oklch(lightness: number, chroma: number, hue = 0, alpha = 1): string {
  const l = round(Math.min(1, Math.max(0, lightness)), 3);
  const c = Math.floor(clampChroma({ mode: 'oklch', l, c: chroma, h: hue }, 'oklch').c * 1000 + 1e-6) / 1000;
  return `oklch(${l} ${c} ${c ? round(hue, 1) : 0}${alpha < 1 ? ` / ${round(alpha)}` : ''})`;
}

/** The pixel that results from painting each colour over the one before, on white. */
export function paint(...layers: Color[]): Rgb {
  const pixel: Rgb = { mode: 'rgb', r: 1, g: 1, b: 1 };
  for (const layer of layers) {
    const { alpha = 1, ...top } = toRgb(layer);
    for (const channel of ['r', 'g', 'b'] as const) {
      pixel[channel] += (Math.min(1, Math.max(0, top[channel] || 0)) - pixel[channel]) * alpha;
    }
  }
  return pixel;
}

/** The WCAG ratio of a colour on the layers beneath it, lowest first. */
export const contrastOn = (color: Color, ...beneath: Color[]): number =>
  wcagContrast(paint(...beneath, color), paint(...beneath));

/** The ratio of two opaque colours, exactly or in a screen's eight bits, whichever is lower. */
export const leastContrast = (one: Color, other: Color): number =>
  Math.min(contrastOn(one, other), wcagContrast(formatHex(one), formatHex(other)));

/** What a worked-out colour has beyond its minimum, so that a screen's rounding does not fail it. */
export const margin = 0.06;

/** The colour at every other lightness, the nearest first. */
export function* shadesOf(color: Color): Generator<string> {
  const { l, c, h, alpha } = toOklch(color);
  for (let step = 0.005; step <= 1.005; step += 0.005) {
    if (l - step > -0.005) yield oklch(l - step, c, h, alpha);
    if (l + step < 1.005) yield oklch(l + step, c, h, alpha);
  }
}

/** White if it reads on the fill, else a near-black of the fill's hue, else black. */
export function textOn(fill: Color): string {
  const { c, h } = toOklch(fill);
  const choices = [oklch(1, 0), oklch(0.19, Math.min(c, 0.04), h)];
  return choices.find((text) => leastContrast(parseColor(text)!, fill) >= 4.5) ?? oklch(0, 0);
}
