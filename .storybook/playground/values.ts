import { darkDefaults, variables } from '../../src/generated/variables.ts';
import type { Variable, VariableKind } from '../../src/theming/variable.ts';

/** The text of each edited variable, by name. */
export type Edits = Readonly<Record<string, string>>;

const defaults = new Map(variables.map((variable) => [variable.name, variable.default]));

/** Follows a chain of `var()` to the value that it stands for. */
export function resolveValue(value: string, edits: Edits, dark: boolean, depth = 0): string {
  const name = /^var\((--[\w-]+)[,)]/.exec(value)?.[1];
  const next = name && (edits[name] ?? (dark ? darkDefaults[name] : undefined) ?? defaults.get(name));
  return next && depth < 10 ? resolveValue(next, edits, dark, depth + 1) : value;
}

/** The global tokens that can stand in for this variable. */
export function tokensFor({ name, kind }: Variable): Variable[] {
  return variables.filter((token) => token.family === 'global' && token.kind === kind && token.name !== name);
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

/** Whether the text ends where its declaration does: an open bracket or quote would swallow what follows. */
function isWhole(value: string): boolean {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`a { --value: ${value}; --next: 1 }`);
  return !/[;{}<!]|url\(/i.test(value) && (sheet.cssRules[0] as CSSStyleRule | undefined)?.style.length === 2;
}

/** Why the value cannot be used, if it cannot. */
export function problemWith({ kind }: Variable, value: string): string | undefined {
  const { properties, example } = kinds[kind];
  const fits = value.trim() !== '' && isWhole(value) && properties.some((property) => CSS.supports(property, value));
  return fits ? undefined : `Not applied. Enter ${example}.`;
}

/** The valid edits that differ from their defaults. */
export function changesOf(own: readonly Variable[], edits: Edits): Edits {
  const changed = own.filter(
    (one) => one.name in edits && edits[one.name] !== one.default && !problemWith(one, edits[one.name]),
  );
  return Object.fromEntries(changed.map(({ name }) => [name, edits[name].trim()]));
}

export function toCss(changes: Edits, selector = ':root'): string {
  const lines = Object.entries(changes).map(([name, value]) => `  ${name}: ${value};\n`);
  return `${selector} {\n${lines.join('')}}\n`;
}

/** Any CSS colour as the `#rrggbb` that a colour input needs. */
export function toHex(color: string): string {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d')!;
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data;
  return alpha === 0 ? '#ffffff' : `#${[red, green, blue].map((one) => one.toString(16).padStart(2, '0')).join('')}`;
}
