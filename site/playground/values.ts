import { variables } from '../../src/generated/variables.ts';
import { computeValue } from '../../src/theming/compute.ts';
import type { LacquerTheme, Scheme } from '../../src/theming/theme.ts';
import { checkValue, exampleOf } from '../../src/theming/value.ts';
import type { Variable, VariableKind } from '../../src/theming/variable.ts';

/** What a variable comes to in a theme, with every `var()` followed. */
export const resolveValue = (name: string, theme: LacquerTheme, scheme: Scheme): string =>
  computeValue(name, scheme, (one) => theme[scheme][one]) ?? '';

/** The scheme that a choice in the toolbar comes to. */
export const schemeOf = (choice: string): Scheme =>
  choice === 'dark' || (choice === 'system' && matchMedia('(prefers-color-scheme: dark)').matches) ? 'dark' : 'light';

const tokens = variables.filter((token) => token.family === 'global');

const scaleOf = (name: string): string => name.split('-')[2];

/** The global tokens that can stand in for this variable, by scale. The scale of its default comes first. */
export function tokensFor({ name, kind, default: standard }: Variable): { title: string; names: string[] }[] {
  const names = tokens.filter((token) => token.kind === kind && token.name !== name).map((token) => token.name);
  const isLikely = (scale: string): number =>
    Number(standard.includes(`var(--${scale}-`) || name.includes(`-${scale}`));
  return [...new Set(names.map(scaleOf))]
    .sort((a, b) => isLikely(b) - isLikely(a))
    .map((title) => ({ title, names: names.filter((one) => scaleOf(one) === title) }));
}

/** A bare number is pixels, or milliseconds. */
export function withUnits(kind: VariableKind, text: string): string {
  const unit = { length: 'px', time: 'ms' }[kind as string];
  const parts = text.split(/\s+/);
  if (!unit || text.includes('(')) return text;
  return parts.map((part) => (/^-?(\d+\.?\d*|\.\d+)$/.test(part) ? Number(part) + unit : part)).join(' ');
}

/** A length that is a formula, such as a scaled token, in pixels. Any other value stays as it is. */
export function worked(value: string): string {
  if (!/^(calc|min|max|clamp)\(/.test(value) || /%|\d[sld]?v[whib]/.test(value) || !CSS.supports('text-indent', value))
    return value;
  const ruler = document.head.appendChild(document.createElement('meta'));
  ruler.style.textIndent = value;
  const { textIndent } = getComputedStyle(ruler);
  ruler.remove();
  return textIndent;
}

/** A length in pixels, if it does not depend on the page. */
export function toPixels(length: string): number | undefined {
  const [, amount, unit] = /^(-?[\d.]+)(px|r?em)?$/.exec(worked(length)) ?? [];
  return amount ? Number(amount) * (unit?.endsWith('em') ? 16 : 1) : undefined;
}

/** Properties that take each kind, by which the browser judges what `checkValue` cannot, such as the inside of a `calc()`. */
const properties: Record<VariableKind, string[]> = {
  color: ['color'],
  length: ['margin', 'width', 'max-width'],
  number: ['opacity'],
  time: ['transition-duration'],
  shadow: ['box-shadow'],
  font: ['font-family'],
  other: ['--any'],
};

/** Why the value cannot be used, if it cannot. */
export function problemWith({ name, kind }: Variable, value: string): string | undefined {
  const fits = !checkValue(name, value) && properties[kind].some((property) => CSS.supports(property, value));
  return fits ? undefined : `Not applied. Enter ${exampleOf(kind)}.`;
}

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;

function pixelOf(color: string): number[] {
  canvas.clearRect(0, 0, 1, 1);
  // What is no colour leaves the last fill in place.
  canvas.fillStyle = 'transparent';
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data];
}

export const opacityOf = (color: string): number => pixelOf(color)[3] / 255;

/** Any CSS colour, made opaque, as `#rrggbb`. */
export function toHex(color: string): string {
  // A faint pixel keeps too few digits of its colour.
  const solid = pixelOf(`rgb(from ${color} r g b / 1)`);
  const [red, green, blue, alpha] = solid[3] > 0 && color !== 'transparent' ? solid : pixelOf(color);
  return alpha === 0 ? '#ffffff' : `#${[red, green, blue].map((one) => one.toString(16).padStart(2, '0')).join('')}`;
}
