import { variables } from '../../src/generated/variables.ts';
import { computeValue } from '../../src/theming/compute.ts';
import type { LacquerTheme, Scheme } from '../../src/theming/theme.ts';
import { checkValue, exampleOf } from '../../src/theming/value.ts';
import type { Variable, VariableKind } from '../../src/theming/variable.ts';

/** The text of each edited variable, by name. */
export type Edits = Readonly<Record<string, string>>;

/** What a variable comes to in a theme, with every `var()` followed. */
export const resolveValue = (name: string, theme: LacquerTheme, scheme: Scheme): string =>
  computeValue(name, scheme, (one) => theme[scheme][one]) ?? '';

/** The scheme that a choice in the toolbar comes to. */
export const schemeOf = (choice: string): Scheme =>
  choice === 'dark' || (choice === 'system' && matchMedia('(prefers-color-scheme: dark)').matches) ? 'dark' : 'light';

const tokens = variables.filter((token) => token.family === 'global');

/** The global tokens that can stand in for this variable. */
export function tokensFor({ name, kind }: Variable): Variable[] {
  return tokens.filter((token) => token.kind === kind && token.name !== name);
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

export function toCss(changes: Edits): string {
  const lines = Object.entries(changes).map(([name, value]) => `  ${name}: ${value};\n`);
  return `:root {\n${lines.join('')}}\n`;
}

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;

/** Any CSS colour as the `#rrggbb` that a colour input needs. */
export function toHex(color: string): string {
  canvas.clearRect(0, 0, 1, 1);
  // What is no colour leaves the last fill in place.
  canvas.fillStyle = 'transparent';
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data;
  return alpha === 0 ? '#ffffff' : `#${[red, green, blue].map((one) => one.toString(16).padStart(2, '0')).join('')}`;
}
