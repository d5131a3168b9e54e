import { converter, wcagLuminance, type Color } from 'culori';

// The colours that the stylesheets work out from a fill. `scripts/css/channels.ts` writes the same sums as CSS.

/** The luminance at which text has 4.5:1 on every default surface: at most this in light, at least this in dark. */
export const readableLuminance = { light: 0.142, dark: 0.385 };

/** White has 4.5:1 on a fill below this luminance, and near black on one above. */
export const whiteLabelLimit = 0.183;

/** The alpha that marks a `-foreground` token as not chosen by anyone, so that the label follows its fill. */
export const automaticAlpha = 0.99;

const toLinear = converter('lrgb');
const grey = (y: number): Color => ({ mode: 'lrgb', r: y, g: y, b: y });

/** The default of a tone's `-text`: the fill itself if it is readable, else its nearest shade that is. */
export function readableOn(fill: Color, scheme: 'light' | 'dark'): Color {
  const { r, g, b, alpha } = toLinear(fill);
  const y = wcagLuminance(fill);
  const target = Math[scheme === 'light' ? 'min' : 'max'](y, readableLuminance[scheme]);
  if (target === y) return { mode: 'lrgb', r, g, b, alpha };
  const room = scheme === 'light' ? Infinity : (1 - target) / (0.001 + Math.max(r, g, b) - y);
  const spread = Math.min(target / Math.max(y, 1e-9), room);
  const move = (channel: number): number => target + (channel - y) * spread;
  return { mode: 'lrgb', r: move(r), g: move(g), b: move(b), alpha };
}

/** Whether parts pass over this `-foreground`, and paint `labelOn(fill)`. */
export const isAutomaticLabel = ({ alpha = 1 }: Color): boolean => Math.abs(alpha - automaticAlpha) <= 0.005;

/** White where it reads on the fill, else near black. */
export function labelOn(fill: Color): Color {
  const y = wcagLuminance(fill);
  return grey(y < whiteLabelLimit ? 1 : y / 120);
}

/** Black or white: what a filled button is mixed with under the pointer. */
export function hoverOf(fill: Color): Color {
  const y = wcagLuminance(fill);
  return grey(y < 0.04 || (y > whiteLabelLimit && y < 0.33) ? 1 : 0);
}
