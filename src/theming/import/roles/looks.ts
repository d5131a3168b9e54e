import type { Color } from 'culori';
import { contrastOn, paint, toOklch } from '../../color.js';
import type { Scheme } from '../../theme.js';
import type { Role } from './roles.js';

/** The colours that a candidate would stand beside in one scheme. */
export interface Setting {
  scheme: Scheme;
  page: Color;
  text: Color;
  /** The fill of a label, or the tone of an ink. */
  fill?: Color;
}

const hueGap = (a = 0, b = 0): number => 180 - Math.abs((Math.abs(a - b) % 360) - 180);

/** Names mean different things in different systems, so a colour must look the part. Gives a small bonus, or nothing. */
export function scoreLook(
  { name, job }: Role,
  color: Color,
  { scheme, page, text, fill }: Setting,
): number | undefined {
  const { l, c, h, alpha = 1 } = toOklch(color);
  const onPage = contrastOn(color, page);
  const when = (fits: unknown, bonus = 0) => (fits ? bonus : undefined);
  // Only the plainest names make a vivid colour the page or its text.
  const vivid = c < 0.12 ? 0 : -45;
  switch (job) {
    case 'page':
      return when(alpha > 0.9 && (scheme === 'light' ? l > 0.7 : l < 0.5), Math.abs(l - 0.5) + vivid);
    case 'text':
      if (name === 'foreground') return when(onPage >= 4.5, onPage / 21 + vivid);
      return when(c < 0.1 && onPage >= 3);
    case 'surface':
      return when(
        c < 0.1 &&
          onPage < 2.5 &&
          contrastOn(text, page, color) >= 4.5 &&
          (name === 'card' || name === 'popover' ? alpha > 0.9 : onPage > 1.01),
      );
    case 'fill': {
      const standsOut = alpha > 0.5 && (onPage >= 1.7 || (c >= 0.1 && (scheme === 'light' || onPage >= 1.3)));
      return name === 'primary'
        ? when(standsOut, c < 0.03 ? -14 : 0)
        : when(standsOut && c >= 0.05, Math.min(onPage, 3));
    }
    case 'quiet fill':
      return when(onPage > 1.01);
    case 'label':
      return when(fill && contrastOn(color, page, fill) >= 3);
    case 'ink': {
      if (name === 'ring') return when(onPage >= 2);
      const tone = fill && toOklch(fill);
      const isKin = !tone || (tone.c < 0.03 ? c < 0.03 : c >= 0.03 && hueGap(h, tone.h) < 40);
      return when(isKin && onPage >= 4.5);
    }
    case 'line':
      return when(
        c < 0.1 && onPage < 12 && onPage > (name === 'input' ? 1.25 : 1.03),
        name === 'border' && onPage > 4 ? -20 : 0,
      );
    default:
      return when(name !== 'overlay' || alpha < 1 || toOklch(paint(color)).l < 0.1);
  }
}
