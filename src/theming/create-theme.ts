import { densities } from '../generated/theme-sources.js';
import { chartColors } from './chart-colors.js';
import { parseColor, round } from './color.js';
import { createColors, lch, luminanceOf, type Tint } from './create-colors.js';
import { fontList, withFallback } from './dtcg-value.js';
import { quote, ThemeError } from './error.js';
import { unsafeReason } from './safety.js';
import { defaultValue, schemes, type LacquerTheme, type Scheme } from './theme.js';
import { checkValue } from './value.js';

/** What `createTheme` starts from. */
export interface CreateThemeOptions {
  /** The brand colour: any opaque CSS colour. It is the fill as it is, but lighter where a dark page would hide it. */
  brand: string;
  /**
   * The label on the brand colour. `auto` is white where that passes, else near black. `light` is always white, and
   * darkens the fill just enough.
   * @default 'auto'
   */
  label?: 'auto' | 'light';
  /** The fill of secondary buttons and chips. Defaults to a quiet grey. */
  secondary?: string;
  /** The fill of errors and destructive actions. */
  destructive?: string;
  /** The fill of success. */
  success?: string;
  /** The fill of warnings. */
  warning?: string;
  /** The fill of information. */
  info?: string;
  /** The page: of the light scheme if it is a light colour, of the dark scheme if it is a dark one. Surfaces follow it. */
  background?: string;
  /** Tints surfaces and text: `gray`, `slate`, `zinc`, `stone`, or any CSS colour. Defaults to a trace of the background or the brand. */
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
  /** The typeface of titles, or a CSS list of them. Defaults to `font`. */
  headingFont?: string;
  /** Multiplies every size: a number such as `1.1`, or a percentage. */
  scaling?: number | string;
}

/** @internal */
export const neutrals: Readonly<Record<string, Tint>> = {
  gray: { hue: 0, strength: 0 },
  slate: { hue: 257, strength: 2 },
  zinc: { hue: 286, strength: 0.8 },
  stone: { hue: 65, strength: 0.9 },
};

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

function readTint(neutral: string | undefined, brand: string, page: string | undefined): Tint {
  if (neutral !== undefined && Object.hasOwn(neutrals, neutral)) return neutrals[neutral];
  const chosen = neutral === undefined ? page : readColor('neutral', neutral);
  const { c, h } = lch(chosen ?? brand);
  return { hue: h, strength: chosen === undefined ? Math.min(0.8, c * 10) : Math.min(2.5, c * 50) };
}

/** The scheme that a page belongs to. A middle shade leaves too little room for muted text and hovered rows. */
function schemeOfPage(page: string): Scheme {
  const luminance = luminanceOf(parseColor(page)!);
  if (luminance < 0.4 && luminance > 0.06) {
    throw new ThemeError(`background takes a light or a dark colour. Text would be hard to read on ${quote(page)}.`);
  }
  return luminance >= 0.4 ? 'light' : 'dark';
}

function readScaling(scaling: number | string): string {
  const [, amount, percent] = /^(\d*\.?\d+)(%)?$/.exec(String(scaling).trim().slice(0, 40)) ?? [];
  const factor = round(Number(amount) / (percent ? 100 : 1));
  if (!(factor >= 0.25 && factor <= 4))
    throw new ThemeError(`scaling takes a number from 0.25 to 4, such as 1.1 or 110%, not ${quote(scaling)}.`);
  return String(factor);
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

/** A CSS list of typefaces that ends in a generic one. */
export function fontStack(option: string, font: string): string {
  const list = fontList(String(font));
  const problem = unsafeReason(font) ?? checkValue('--font-sans', list);
  if (problem)
    throw new ThemeError(`${option} takes a list of typefaces, such as Inter, sans-serif, not ${quote(font)}.`);
  return withFallback(list);
}

/** Works out both schemes from a brand colour, so that every pair that `checkContrast` measures passes. */
export function createTheme(options: CreateThemeOptions): LacquerTheme {
  const brand = readColor('brand', options?.brand);
  const { label = 'auto', neutral, background, radius, density = 'default', font, headingFont, scaling } = options;
  if (!Object.hasOwn(densities, density)) {
    throw new ThemeError(`density takes compact, default or comfortable, not ${quote(density)}.`);
  }
  if (label !== 'auto' && label !== 'light') throw new ThemeError(`label takes auto or light, not ${quote(label)}.`);
  const fills: Record<string, string> = { primary: brand };
  for (const role of ['secondary', 'destructive', 'success', 'warning', 'info'] as const) {
    if (options[role] !== undefined) fills[role] = readColor(role, options[role]);
  }
  const page = background === undefined ? undefined : readColor('background', background);
  const pages: Partial<Record<Scheme, string>> = page ? { [schemeOfPage(page)]: page } : {};
  const tint = readTint(neutral, brand, page);
  const shared = {
    ...(radius !== undefined && radiusScale(radius)),
    ...(density !== 'default' && densities[density]),
    ...(font !== undefined && { '--font-sans': fontStack('font', font) }),
    ...(headingFont !== undefined && { '--font-heading': fontStack('headingFont', headingFont) }),
    ...(scaling !== undefined && { '--scaling': readScaling(scaling) }),
  };

  const [light, dark] = schemes.map((scheme) =>
    createColors(scheme, { fills, tint, page: pages[scheme], whiteLabel: label === 'light' }),
  );
  const grounds = (colors: Record<string, string>) => [colors['--color-background'], colors['--color-card']];
  // A grey series would look switched off.
  const first = lch(brand).c < 0.03 ? defaultValue('--color-chart-1', 'light')! : brand;
  const charts = chartColors(first, { light: grounds(light), dark: grounds(dark) });
  return { light: { ...light, ...charts.light, ...shared }, dark: { ...dark, ...charts.dark, ...shared } };
}
