import { densities } from '../generated/theme-sources.js';
import { leastContrast, margin, oklch, parseColor, round, shadesOf, textOn, toOklch } from './color.js';
import { inkOf, tokenPairs, tones } from './contrast.js';
import { fontList, withFallback } from './dtcg-value.js';
import { quote, ThemeError } from './error.js';
import { unsafeReason } from './safety.js';
import { defaultValue, type LacquerTheme, type Scheme } from './theme.js';
import { checkValue } from './value.js';

/** What `createTheme` starts from. */
export interface CreateThemeOptions {
  /** The brand colour: any opaque CSS colour. */
  brand: string;
  /** Tints surfaces and text: `gray`, `slate`, `zinc`, `stone`, or any CSS colour. Defaults to a trace of the brand. */
  neutral?: string;
  /** The corner radius of controls, in `px` or `rem`; a number is pixels. Other corners keep their proportion. */
  radius?: string | number;
  /**
   * How tall controls are and how far apart things stand.
   * @default 'default'
   */
  density?: 'compact' | 'default' | 'comfortable';
  /** A typeface, or a CSS list of them. The app loads the font. */
  font?: string;
}

interface Tint {
  hue: number;
  /** A multiple of the default greys' chroma. */
  strength: number;
}

export const neutrals: Readonly<Record<string, Tint>> = {
  gray: { hue: 0, strength: 0 },
  slate: { hue: 257, strength: 2 },
  zinc: { hue: 286, strength: 0.8 },
  stone: { hue: 65, strength: 0.9 },
};

const greys = [
  ...['card', 'popover', 'secondary', 'muted', 'accent'].flatMap((name) => [name, `${name}-foreground`]),
  ...['background', 'foreground', 'border', 'input', 'overlay'],
];

function readColor(option: string, value: unknown): string {
  const text = String(value)
    .trim()
    .toLowerCase()
    .replace(/^(?=([\da-f]{3}){1,2}$)/, '#');
  const color = typeof value === 'string' && !unsafeReason(text) ? parseColor(text) : undefined;
  if (!color) throw new ThemeError(`${option} takes a colour, such as #0f766e, not ${quote(value)}.`);
  if ((color.alpha ?? 1) < 1) throw new ThemeError(`${option} takes an opaque colour, not ${quote(value)}.`);
  return text;
}

function lch(color: string) {
  const { l, c, h = 0, alpha } = toOklch(parseColor(color)!);
  return { l, c, h, alpha };
}

function readTint(neutral: string | undefined, brand: string): Tint {
  if (neutral !== undefined && Object.hasOwn(neutrals, neutral)) return neutrals[neutral];
  const { c, h } = lch(neutral === undefined ? brand : readColor('neutral', neutral));
  return { hue: h, strength: neutral === undefined ? Math.min(0.8, c * 10) : Math.min(2.5, c * 50) };
}

/** The default tokens give each role its lightness; the tint and the brand give the hues. */
function createColors(scheme: Scheme, brand: string, tint: Tint): Record<string, string> {
  const colors: Record<string, string> = {};
  const standard = (role: string): string => defaultValue(`--color-${role}`, scheme)!;
  const set = (role: string, value: string) => (colors[`--color-${role}`] = value);
  const passes = (role: string, value: string, spare: number): boolean => {
    const ink = inkOf(`--color-${role}`, parseColor(value), parseColor(colors['--color-foreground']))!;
    return tokenPairs
      .filter((pair) => pair.foreground === `--color-${role}`)
      .every((pair) => leastContrast(ink, parseColor(colors[pair.background])!) >= pair.minimum + spare);
  };
  const fit = (role: string, value: string): string => {
    if (passes(role, value, margin)) return value;
    for (const shade of shadesOf(parseColor(value)!)) if (passes(role, shade, margin)) return shade;
    return value;
  };
  const setGrey = (role: string, shift = 0): void => {
    const { l, c, alpha } = lch(standard(role));
    set(role, oklch(l + shift, c * tint.strength, tint.hue, alpha));
  };

  // The quiet fills fade a little towards the page if that lets the brand colour stand as it is.
  const fade = (amount: number): boolean => {
    setGrey('accent', scheme === 'light' ? amount : -2 * amount);
    setGrey('muted', scheme === 'light' ? amount / 3 : -amount);
    return passes('primary', brand, 0);
  };
  for (const role of greys) setGrey(role);
  const kept = [0, 0.005, 0.01, 0.015, 0.02].some(fade);
  if (!kept) fade(0);

  const { l, c, h } = lch(brand);
  // A black or white brand swaps ends; the nearest grey that passes would look disabled.
  const start = c < 0.03 && Math.abs(l - 0.5) > 0.2 ? lch(standard('foreground')).l : scheme === 'dark' ? 0.74 : l;
  const primary = set('primary', kept ? brand : fit('primary', oklch(start, c, h)));
  for (const role of tones) {
    const fill = role === 'primary' ? primary : set(role, fit(role, standard(role)));
    set(`${role}-foreground`, textOn(parseColor(fill)!));
  }
  for (const role of ['muted-foreground', 'input']) set(role, fit(role, colors[`--color-${role}`]));
  set('ring', primary);

  const first = lch(standard('chart-1'));
  for (const series of c < 0.03 ? [] : [1, 2, 3, 4, 5]) {
    const own = lch(standard(`chart-${series}`));
    set(`chart-${series}`, oklch(own.l, own.c, (own.h - first.h + h + 360) % 360));
  }
  return colors;
}

/** `--radius-md` is the radius given; the rest of the scale keeps its proportions. */
export function radiusScale(radius: string | number): Record<string, string> {
  const [, amount, unit = 'px'] = /^(\d*\.?\d+)(px|rem)?$/.exec(String(radius).trim().slice(0, 40)) ?? [];
  if (!amount) throw new ThemeError(`radius takes a length in px or rem, such as 0.5rem, not ${quote(radius)}.`);
  const rem = Number(amount) / (unit === 'px' ? 16 : 1);
  // Popups and dialogs stop growing, or a pill-shaped button would make them ovals.
  const steps = {
    xs: Math.min(rem / 3, 0.25),
    sm: Math.min(rem / 1.5, 0.5),
    md: rem,
    lg: Math.min(rem / 0.75, 1),
    xl: Math.min(rem * 2, 1.5),
  };
  return Object.fromEntries(
    Object.entries(steps).map(([step, size]) => [
      `--radius-${step}`,
      `${round(unit === 'px' ? size * 16 : size)}${unit}`,
    ]),
  );
}

function fontStack(font: string): Record<string, string> {
  const list = fontList(String(font));
  const problem = unsafeReason(font) ?? checkValue('--font-sans', list);
  if (problem) throw new ThemeError(`font takes a list of typefaces, such as Inter, sans-serif, not ${quote(font)}.`);
  return { '--font-sans': withFallback(list) };
}

/** Works out both schemes from a brand colour, so that every pair that `checkContrast` measures passes. */
export function createTheme(options: CreateThemeOptions): LacquerTheme {
  const brand = readColor('brand', options?.brand);
  const { neutral, radius, density = 'default', font } = options;
  if (!Object.hasOwn(densities, density)) {
    throw new ThemeError(`density takes compact, default or comfortable, not ${quote(density)}.`);
  }
  const tint = readTint(neutral, brand);
  const shared = {
    ...(radius !== undefined && radiusScale(radius)),
    ...(density !== 'default' && densities[density]),
    ...(font !== undefined && fontStack(font)),
  };
  return {
    light: { ...createColors('light', brand, tint), ...shared },
    dark: { ...createColors('dark', brand, tint), ...shared },
  };
}
