import { automaticAlpha, readableLuminance, whiteLabelLimit } from '../../src/theming/derived-color.ts';

// Each is the end of `color(from <fill> …)`. They work on luminance, which is what contrast is measured by.

const { light, dark } = readableLuminance;
const y = '(0.2126 * r + 0.7152 * g + 0.0722 * b)';
/** The three channels of a colour in linear light. */
const linear = (channel: (name: string) => string): string =>
  `srgb-linear ${['r', 'g', 'b'].map((name) => `calc(${channel(name)})`).join(' ')}`;

const spread = `min(${dark} / ${y}, ${(1 - dark).toFixed(3)} / (0.001 + max(r, g, b) - ${y}))`;

/** A fill as text. Light dims it; dark brightens it, and adds white only once a channel is full. */
export const readableChannels = {
  light: linear((one) => `${one} * min(1, ${light} / ${y})`),
  dark: linear((one) => `max(${one}, ${dark} + (${one} - ${y}) * ${spread})`),
};

/** The label on a fill: white or near black. */
export const labelChannels = linear(() => `clamp(${y} / 120, (${whiteLabelLimit} - ${y}) * 1e7, 1)`);

/** The value that the default theme declares for a fill's `-foreground`. */
export const automaticLabel = (fill: string): string => `color(from var(${fill}) var(--_label) / ${automaticAlpha})`;

/**
 * How a part reads a `-foreground`. Apps read that token, so it is declared, and cannot follow a fill that is set
 * further in. CSS cannot ask who set a variable, so the default has a mark in its alpha. A marked colour is made
 * transparent, which leaves the mix to the label worked out here; any other colour drowns that label.
 */
export function labelRead(token: string, fill: string): string {
  const chosen = `rgb(from ${token} r g b / clamp(0, max(alpha - 0.995, 0.985 - alpha) * 999, alpha))`;
  const mix = `color-mix(in srgb, ${chosen}, color(from ${fill} var(--_label) / 0.001))`;
  return `rgb(from ${mix} r g b / max(alpha * 2, 2 - alpha * 999))`;
}

/** The readable shade of a fill, or transparent for a mid colour, which has 3:1 on the surfaces of both schemes. */
export const edgeOf = (fill: string): string =>
  `color(from color(from ${fill} xyz x y z / clamp(0, max(y - 0.22, 0.165 - y) * 1e7, alpha)) var(--readable))`;
