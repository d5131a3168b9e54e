import { variables } from '../../src/generated/variables.ts';
import { defaultValue, type LacquerTheme, type Scheme } from '../../src/theming/theme.ts';
import { checkValue } from '../../src/theming/value.ts';
import type { Variable, VariableKind } from '../../src/theming/variable.ts';

/** The text of each edited variable, by name. */
export type Edits = Readonly<Record<string, string>>;

/** Follows a chain of `var()` to the value that it stands for. */
export function resolveValue(value: string, theme: LacquerTheme, scheme: Scheme, depth = 0): string {
  const name = /^var\((--[\w-]+)[,)]/.exec(value)?.[1];
  const next = name && (theme[scheme][name] ?? defaultValue(name, scheme));
  return next && depth < 10 ? resolveValue(next, theme, scheme, depth + 1) : value;
}

/** The scheme that a choice in the toolbar comes to. */
export const schemeOf = (choice: string): Scheme =>
  choice === 'dark' || (choice === 'system' && matchMedia('(prefers-color-scheme: dark)').matches) ? 'dark' : 'light';

const tokens = variables.filter((token) => token.family === 'global');

/** The global tokens that can stand in for this variable. */
export function tokensFor({ name, kind }: Variable): Variable[] {
  return tokens.filter((token) => token.kind === kind && token.name !== name);
}

const kinds: Record<VariableKind, { properties: string[]; example: string }> = {
  color: { properties: ['color'], example: 'a colour, such as #0f766e' },
  length: { properties: ['margin', 'width', 'max-width'], example: 'a length, such as 0.5rem' },
  number: { properties: ['opacity'], example: 'a number, such as 0.5' },
  time: { properties: ['transition-duration'], example: 'a time, such as 150ms' },
  shadow: { properties: ['box-shadow'], example: 'a shadow, such as 0 2px 4px #0003' },
  font: { properties: ['font-family'], example: 'a list of typefaces' },
  other: { properties: ['--any'], example: 'one CSS value' },
};

/** Why the value cannot be used, if it cannot. */
export function problemWith({ name, kind }: Variable, value: string): string | undefined {
  const { properties, example } = kinds[kind];
  const fits = !checkValue(name, value) && properties.some((property) => CSS.supports(property, value));
  return fits ? undefined : `Not applied. Enter ${example}.`;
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
