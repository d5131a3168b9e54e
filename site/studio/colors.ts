import { createTheme, ThemeError, type CreateThemeOptions, type LacquerTheme, type Scheme } from 'lacquer-ui/theming';
import { oklch, parseColor } from '../../src/theming/color.ts';
import { computeValue } from '../../src/theming/compute.ts';
import { lch, luminanceOf, type Tint } from '../../src/theming/create-colors.ts';
import { neutrals } from '../../src/theming/create-theme.ts';
import { mend } from '../../src/theming/fix-contrast.ts';
import { lookupIn, measureAll } from '../../src/theming/measure.ts';
import { surfaces, tones } from '../../src/theming/pairs.ts';
import { defaultValue, schemes } from '../../src/theming/theme.ts';
import { withValues } from './edits.ts';

// What each colour control does to a theme. It sets its own tokens and goes by the theme alone, not by where that came from.

type Values = Record<string, string | undefined>;

const token = (role: string): string => `--color-${role}`;
const grounds = [...surfaces, 'accent', 'secondary', 'border'].map(token);
const inks = ['card', 'popover', 'secondary', 'muted', 'accent'].map((role) => token(`${role}-foreground`));
const greys = [...grounds, ...inks, ...['foreground', 'input', 'overlay'].map(token)];
const charts = Array.from({ length: 8 }, (_, index) => token(`chart-${index + 1}`));

const pick = (from: Values, names: string[]): Values => Object.fromEntries(names.map((name) => [name, from[name]]));
const standard = (name: string, scheme: Scheme) => lch(defaultValue(name, scheme)!);
const turn = (one: number, other: number): number => 180 - Math.abs(Math.abs(one - other) - 180);

/** A token's colour, or its default if only a page could work it out. */
export function colorOf(theme: LacquerTheme, name: string, scheme: Scheme): string {
  const value = computeValue(name, scheme, (one) => theme[scheme][one]);
  return value && parseColor(value) ? value : defaultValue(name, scheme)!;
}

/** Sets the values, then moves the `movable` tokens as far as contrast needs. */
function lay(theme: LacquerTheme, valuesIn: (scheme: Scheme) => Values, movable: string[], where = schemes) {
  const mayMove = (name: string): boolean => movable.includes(name);
  return where.reduce((current, scheme): LacquerTheme => {
    const values = withValues(current, valuesIn(scheme), [scheme])[scheme];
    return { ...current, [scheme]: mend(values, scheme, ({ reads }) => reads.some(mayMove), mayMove) };
  }, theme);
}

/** A theme made for this one's dark page, which decides how light a dark fill must be. */
function create(theme: LacquerTheme, options: Partial<CreateThemeOptions>): LacquerTheme {
  const page = colorOf(theme, '--color-background', 'dark');
  const color = parseColor(page)!;
  const isUsable = (color.alpha ?? 1) === 1 && luminanceOf(color) <= 0.06;
  return createTheme({ brand: '#000', background: isUsable ? page : undefined, ...options });
}

/** Chart colours are the brand's unless the theme brought its own. */
function chartsFollowBrand(theme: LacquerTheme): boolean {
  const set = charts.filter((name) => name in theme.light).length;
  const [brand, first] = ['--color-primary', charts[0]].map((name) => lch(colorOf(theme, name, 'light')));
  const source = brand.c < 0.03 ? standard(charts[0], 'light') : brand;
  return set === 0 || (set === charts.length && turn(source.h, first.h) < 5);
}

/** The primary fill, its label and text, the focus ring, and the chart colours that come from it. */
export function withBrand(theme: LacquerTheme, brand: string, label?: 'light'): LacquerTheme {
  const made = create(theme, { brand, label });
  const marks = ['primary-foreground', 'primary-text', 'ring'].map(token);
  const own = ['--color-primary', ...marks, ...(chartsFollowBrand(theme) ? charts : [])];
  return lay(theme, (scheme) => pick(made[scheme], own), marks);
}

export const fillRoles = ['secondary', 'destructive', 'success', 'warning', 'info'] as const;

/** A fill with its label and text. Without a colour, they return to the default. */
export function withFill(theme: LacquerTheme, role: (typeof fillRoles)[number], color?: string): LacquerTheme {
  const marks = [`${role}-foreground`, ...(role === 'secondary' ? [] : [`${role}-text`])].map(token);
  const own = [token(role), ...marks];
  if (color === undefined) return reset(theme, own, schemes);
  const made = create(theme, { [role]: color });
  return lay(theme, (scheme) => pick(made[scheme], own), marks);
}

/** Whether a token is a grey, or a shade of the page. A reference, a colour and the label on one are someone's choice. */
export function isGrey(theme: LacquerTheme, name: string, scheme: Scheme): boolean {
  const value = theme[scheme][name] ?? defaultValue(name, scheme)!;
  const fill = name.replace(/-foreground$/, '');
  if (!parseColor(value) || (fill !== name && grounds.includes(fill) && !isGrey(theme, fill, scheme))) return false;
  const { l, c, h } = lch(value);
  const page = lch(colorOf(theme, '--color-background', scheme));
  return c <= (l > 0.85 ? 0.02 : 0.05) + (turn(h, page.h) < 10 ? page.c : 0);
}

/** Whether the page is a colour of its own, which no neutral would give. */
export function hasOwnPage(theme: LacquerTheme, scheme: Scheme): boolean {
  const page = lch(colorOf(theme, '--color-background', scheme));
  const { l, c } = standard('--color-background', scheme);
  return Math.abs(page.l - l) > 0.002 || page.c > c * 2.5 + 0.002;
}

function tintOf(theme: LacquerTheme, neutral: string): Tint {
  if (neutral === 'default') return { hue: standard('--color-foreground', 'light').h, strength: 1 };
  const { c, h } = lch(colorOf(theme, '--color-primary', 'light'));
  return neutrals[neutral] ?? { hue: h, strength: Math.min(0.8, c * 10) };
}

export const neutralNames = ['default', ...Object.keys(neutrals), 'brand'];

/** The neutral that the theme's greys have, if it is one on offer. */
export function neutralOf(theme: LacquerTheme): string | undefined {
  const name = '--color-muted-foreground';
  const { c, h } = lch(colorOf(theme, name, 'light'));
  return neutralNames.find((neutral) => {
    const { hue, strength } = tintOf(theme, neutral);
    return Math.abs(c - standard(name, 'light').c * strength) < 0.002 && (c < 0.002 || turn(h, hue) < 1);
  });
}

function tinted(theme: LacquerTheme, neutral: string, names: string[], scheme: Scheme): Values {
  const { hue, strength } = tintOf(theme, neutral);
  const page = lch(colorOf(theme, '--color-background', scheme));
  const kept = !hasOwnPage(theme, scheme) ? [] : page.c > 0.004 ? grounds : ['--color-background'];
  return Object.fromEntries(
    names
      .filter((name) => greys.includes(name) && !kept.includes(name) && isGrey(theme, name, scheme))
      .map((name) => {
        const { l, alpha } = lch(colorOf(theme, name, scheme));
        const value = oklch(l, standard(name, scheme).c * strength, hue, alpha);
        return [name, value === defaultValue(name, scheme) ? undefined : value];
      }),
  );
}

/** A new tint can fail a colour that only just passed. That colour is not the neutral's to move, so the surface steps back. */
function giveWay(theme: LacquerTheme, before: LacquerTheme, scheme: Scheme): LacquerTheme {
  const failing = (one: LacquerTheme) => measureAll(scheme, lookupIn(one[scheme])).filter(({ passes }) => !passes);
  const known = new Set(failing(before).map(({ pair }) => pair));
  const moved = grounds.filter((name) => name !== '--color-background' && theme[scheme][name] !== before[scheme][name]);
  const broken = failing(theme).filter(({ pair }) => !known.has(pair));
  const values = moved
    .filter((name) => broken.some(({ reads }) => reads.includes(name)))
    .map((name) => {
      const { l, c, h, alpha } = lch(colorOf(theme, name, scheme));
      return [name, oklch(l + (scheme === 'light' ? 0.005 : -0.005), c, h, alpha)];
    });
  return withValues(theme, Object.fromEntries(values), [scheme]);
}

/** Tints the greys, each at the lightness that it has. A page with a colour of its own keeps its surfaces. */
export const withNeutral = (theme: LacquerTheme, neutral: string): LacquerTheme =>
  schemes.reduce((current, scheme) => {
    const values = tinted(theme, neutral, greys, scheme);
    const movable = Object.keys(values).filter((name) => !grounds.includes(name));
    return giveWay(
      lay(current, () => values, movable, [scheme]),
      current,
      scheme,
    );
  }, theme);

/** Returns tokens to the default, and the greys among them to the theme's neutral. */
function reset(theme: LacquerTheme, names: string[], where: readonly Scheme[]): LacquerTheme {
  const bare = withValues(theme, pick({}, names), where);
  const neutral = neutralOf(theme) ?? 'default';
  return where.reduce((current, scheme) => withValues(current, tinted(bare, neutral, names, scheme), [scheme]), bare);
}

/** One scheme's page and the surfaces that follow it. Text and edges move only if they would fail on it. */
export function withPage(theme: LacquerTheme, scheme: Scheme, color?: string): LacquerTheme {
  const own = grounds.filter((name) => name === '--color-background' || isGrey(theme, name, scheme));
  const marks = [...inks, ...['foreground', 'input', 'ring', ...tones.map((tone) => `${tone}-text`)].map(token)];
  if (color === undefined) return lay(reset(theme, own, [scheme]), () => ({}), marks, [scheme]);
  const neutral = Object.keys(neutrals).find((one) => one === neutralOf(theme));
  const made = createTheme({ brand: '#000', background: color, neutral });
  const isLight = luminanceOf(parseColor(color) ?? parseColor(`#${color}`)!) > 0.2;
  if (isLight !== (scheme === 'light')) throw new ThemeError(`background takes a ${scheme} colour.`);
  return lay(theme, () => pick(made[scheme], own), marks, [scheme]);
}
