import { automaticAlpha, readableLuminance, whiteLabelLimit } from '../../src/theming/derived-color.ts';

// Each is the end of `color(from <fill> …)`. They work on luminance, which is what contrast is measured by.

const { light, dark } = readableLuminance;
const y = '(0.2126 * r + 0.7152 * g + 0.0722 * b)';
const lifted = `max(${y}, ${dark})`;
const spread = `min(${lifted} / max(${y}, 0.001), (1 - ${lifted}) / max(max(r, g, b) - ${y}, 0.001))`;

/** A fill as text. Light dims it; dark brightens it, and adds white only once a channel is full. */
export const readableChannels = {
  light: `xyz calc(x * min(1, ${light} / y)) min(y, ${light}) calc(z * min(1, ${light} / y))`,
  dark: `srgb-linear ${['r', 'g', 'b'].map((one) => `calc(${lifted} + (${one} - ${y}) * ${spread})`).join(' ')}`,
};

const level = `clamp(y / 120, (${whiteLabelLimit} - y) * 1e7, 1)`;

/** The label on a fill: white or near black. */
export const labelChannels = `xyz calc(0.9505 * ${level}) calc(1 * ${level}) calc(1.089 * ${level})`;

/** The value that the default theme declares for a fill's `-foreground`. */
export const automaticLabel = (fill: string): string => `color(from var(${fill}) var(--_label) / ${automaticAlpha})`;

/**
 * How a part reads a `-foreground`. Apps read that token, so it is declared, and cannot follow a fill that is set
 * further in. CSS cannot ask who set a variable, so the default has a mark in its alpha. A marked colour is made
 * transparent, which leaves the mix to the label worked out here; any other colour drowns that label.
 */
export function labelRead(fill: string): string {
  const chosen = `rgb(from var(${fill}-foreground) r g b / clamp(0, max(alpha - 0.995, 0.985 - alpha) * 999, alpha))`;
  const mix = `color-mix(in srgb, ${chosen}, color(from var(${fill}) var(--_label) / 0.001))`;
  return `rgb(from ${mix} r g b / max(alpha * 2, 2 - alpha * 999))`;
}
