import { interpolate, type Color } from 'culori';
import { parseColor, toRgb } from '../color.js';
import { dtcgToCss } from '../dtcg-value.js';
import { isObject } from '../object.js';

function print(color: Color, alpha = color.alpha): string | undefined {
  const { r, g, b } = toRgb(color);
  return dtcgToCss({ colorSpace: 'srgb', components: [r, g, b].map((one) => Math.min(1, Math.max(0, one))), alpha });
}

/** Turns Tokens Studio's `rgba(<colour>, 0.5)` into CSS. The alpha replaces the colour's own. */
export const expandRgba = (text: string): string =>
  text.replace(
    /rgba?\( ?(#\w{3,8}|[a-z]{3,20}|\w{3,5}\([^()]{1,80}\)) ?, ?([\d.]{1,20})(%?) ?\)/gi,
    (whole, inner, alpha, percent) => {
      const color = parseColor(inner);
      return (color && print(color, Number(alpha) / (percent ? 100 : 1))) ?? whole;
    },
  );

/** Applies a Tokens Studio modifier. Lightening and darkening are a mix with white or black. */
export function modifyColor(value: unknown, modify: unknown): unknown {
  const color = parseColor(expandRgba(dtcgToCss(value) ?? ''));
  if (!color || !isObject(modify) || !Number.isFinite(Number(modify.value))) return value;
  const amount = Math.min(1, Math.max(0, Number(modify.value)));
  if (modify.type === 'alpha') return print(color, amount);
  const other = parseColor(
    modify.type === 'lighten' ? 'white' : modify.type === 'darken' ? 'black' : (dtcgToCss(modify.color) ?? ''),
  );
  return other
    ? print(interpolate([color, other], modify.space === 'lch' ? 'lch' : 'rgb')(amount), color.alpha)
    : value;
}
