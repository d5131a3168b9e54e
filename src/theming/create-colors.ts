import { wcagLuminance, type Color } from 'culori';
import { leastContrast, margin, oklch, paint, parseColor, shadesOf, textOn, toOklch } from './color.js';
import { automaticAlpha, labelOn, whiteLabelLimit } from './derived-color.js';
import { mend } from './fix-contrast.js';
import { surfaces, tones } from './pairs.js';
import { defaultValue, type Scheme } from './theme.js';

export interface Tint {
  hue: number;
  /** A multiple of the default greys' chroma. */
  strength: number;
}

/** The colours that a scheme is made from, each valid and opaque. */
export interface Palette {
  /** By role: `primary`, and any of `secondary` and the status tones. */
  fills: Record<string, string>;
  tint: Tint;
  page?: string;
  whiteLabel: boolean;
}

const fills = [...tones, 'secondary'];
const grounds = [...surfaces, 'accent', 'secondary', 'border'];
const inks = ['card', 'popover', 'secondary', 'muted', 'accent'].map((name) => `${name}-foreground`);

export function lch(color: string) {
  const { l, c, h = 0, alpha } = toOklch(parseColor(color)!);
  return { l, c, h, alpha };
}

export const luminanceOf = (color: Color): number => wcagLuminance(paint(color));

/** The colour itself if it suits, else its nearest shade that does. */
function nearest(value: string, suits: (color: Color, spare: number) => boolean): string {
  if (suits(parseColor(value)!, 0)) return value;
  for (const shade of shadesOf(parseColor(value)!)) if (suits(parseColor(shade)!, margin / 3)) return shade;
  return value;
}

/** The label that parts would choose, marked so that it still follows a fill that a section sets. */
function automaticLabel(fill: string): string {
  return oklch(toOklch(labelOn(parseColor(fill)!)).l, 0, 0, automaticAlpha);
}

/** The default tokens give each role its lightness; the tint gives the hue, and a chosen page moves the surfaces. */
function createGreys(scheme: Scheme, { tint, page }: Palette): Record<string, string> {
  const standard = (role: string) => lch(defaultValue(`--color-${role}`, scheme)!);
  const own = page === undefined ? undefined : lch(page);
  const shift = own ? own.l - standard('background').l : 0;
  const grey = (role: string): string => {
    const { l, c, alpha } = standard(role);
    if (!own || !grounds.includes(role)) return oklch(l, c * tint.strength, tint.hue, alpha);
    if (role === 'background') return page!;
    // Cards and popups rise from a tinted page towards white.
    if (scheme === 'light' && (role === 'card' || role === 'popover')) return oklch(l + shift / 3, own.c / 3, own.h);
    // Dark surfaces stay in sight on a black page, and close ranks on a lighter one to leave room for text.
    const rise = l - standard('background').l;
    const lightness = scheme === 'light' ? l + shift : shift < 0 ? l + shift / 4 : own.l + rise * (1 - 3 * shift);
    return own.c > 0.004
      ? oklch(lightness, own.c + c, own.h, alpha)
      : oklch(lightness, c * tint.strength, tint.hue, alpha);
  };
  return Object.fromEntries(
    [...grounds, ...inks, 'foreground', 'input', 'overlay'].map((role) => [`--color-${role}`, grey(role)]),
  );
}

/** A scheme's colours. The fills are kept, and whatever is painted on or beside them gives way. */
export function createColors(scheme: Scheme, palette: Palette): Record<string, string> {
  const colors = createGreys(scheme, palette);
  const colorOf = (role: string): Color => parseColor(colors[`--color-${role}`])!;
  const standsOn = (roles: string[]) => (color: Color, spare: number) =>
    roles.every((role) => leastContrast(color, colorOf(role)) >= 3 + spare);

  function fillFor(role: string, given: string): string {
    const needsWhite = role === 'primary' && palette.whiteLabel;
    const { l, c, h } = lch(given);
    let fill = given;
    if (scheme === 'dark' && !standsOn(['background'])(parseColor(given)!, 0)) {
      // Black swaps ends; the nearest grey that can be seen would look disabled.
      const swaps = c < 0.03 && l < 0.35 && !needsWhite;
      fill = swaps ? oklch(toOklch(colorOf('foreground')).l, c, h) : nearest(given, standsOn(['background']));
    }
    const takesWhite = (color: Color): boolean =>
      Math.max(wcagLuminance(color), luminanceOf(color)) < whiteLabelLimit &&
      leastContrast(parseColor('white')!, color) >= 4.5;
    return needsWhite ? nearest(fill, takesWhite) : fill;
  }

  for (const role of fills) {
    const given = palette.fills[role];
    if (!given && role === 'secondary') continue;
    const fill = given ? fillFor(role, given) : defaultValue(`--color-${role}`, scheme)!;
    colors[`--color-${role}`] = fill;
    colors[`--color-${role}-foreground`] = role === 'secondary' ? textOn(parseColor(fill)!) : automaticLabel(fill);
  }
  colors['--color-ring'] = nearest(colors['--color-primary'], standsOn(surfaces));
  const mayMove = (name: string): boolean =>
    !fills.includes(name.replace('--color-', '')) && !/-bg$|^--button-(bg-|.*color$)/.test(name);
  return mend(colors, scheme, () => true, mayMove);
}
