import { parseColor, type Color } from 'react-stately/Color';

const hex = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/** These mean another colour wherever they are used. */
const contextual = /(var|env|attr)\(|currentcolor/i;

/** The browser reads it, so that all of CSS is understood. What lies outside sRGB is clipped, as on an sRGB screen. */
function compute(text: string): Color | null {
  const probe = document.createElement('meta');
  probe.style.backgroundColor = text;
  probe.style.color = `color(from ${probe.style.backgroundColor} srgb r g b / alpha)`;
  if (!probe.style.backgroundColor || !probe.style.color) return null;
  probe.style.setProperty('forced-color-adjust', 'none');
  const { color } = getComputedStyle(document.head.appendChild(probe));
  probe.remove();
  const channels = /^color\(srgb (\S+) (\S+) ([^\s)]+)(?: \/ ([^\s)]+))?\)$/.exec(color);
  if (!channels) return null;
  const [red, green, blue, alpha] = channels.slice(1).map((one = '1') => Number(one) || 0);
  return parseColor(`rgba(${[red, green, blue].map((one) => Math.round(one * 255))}, ${alpha})`);
}

/** Any CSS colour, hex digits without their `#`, or `null`. It needs a browser. */
export function readColor(given: string): Color | null {
  const text = given.normalize('NFKC').trim().replace(/;$/, '');
  if (hex.test(text)) return parseColor(text.replace(/^#?/, '#'));
  return text && !contextual.test(text) ? compute(text) : null;
}

/** `#rrggbb`, or `#rrggbbaa` if it is see-through. */
export function toHex(color: Color, withAlpha = true): string {
  const text = color.toString(withAlpha ? 'hexa' : 'hex').toLowerCase();
  return withAlpha ? text.replace(/ff$/, '') : text;
}

/** `next` as a place in the picker. Grey has no hue and black no saturation either, so those stay as they were. */
export function follow(last: Color, next: Color | null): Color {
  if (!next || toHex(next) === toHex(last)) return last;
  const alpha = next.getChannelValue('alpha');
  if (toHex(next, false) === toHex(last, false)) return last.withChannelValue('alpha', alpha);
  const color = next.toFormat('hsb');
  const keep = (from: Color, channel: 'hue' | 'saturation'): Color =>
    from.withChannelValue(channel, last.getChannelValue(channel));
  if (color.getChannelValue('brightness') === 0) return keep(keep(color, 'hue'), 'saturation');
  return color.getChannelValue('saturation') === 0 ? keep(color, 'hue') : color;
}

/** What a server may write into a style before any browser has read it: one value, and no more declarations. */
export const safePaint = (text: string): string => (/^[\w\s#(),.%/*+-]+$/.test(text) ? text : 'transparent');
