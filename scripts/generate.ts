import { createRequire } from 'node:module';
import { readPaintings, readPrivateTokens } from './contrast/index.ts';
import { readDerivedTokens, readTokenSet } from './css/tokens.ts';
import { listVariables, readRegistry, type Registry } from './css/variables.ts';
import { fromRoot, read, write } from './paths.ts';

/** Tailwind's colours by name, such as `teal-700`: a theme may use them without defining them. */
function tailwindPalettes(): Record<'3' | '4', Record<string, string>> {
  const require = createRequire(fromRoot('package.json'));
  const flatten = (colors: Record<string, string | Record<string, string>>) =>
    Object.fromEntries(
      // Version 3's old names are getters that print a warning.
      Object.entries(Object.getOwnPropertyDescriptors(colors)).flatMap(([name, { value = {} }]): [string, string][] =>
        typeof value === 'string'
          ? [[name, value]]
          : Object.entries<string>(value).map(([step, color]) => [`${name}-${step}`, color]),
      ),
    );
  return { 3: flatten(require('tailwindcss3/colors')), 4: flatten(require('tailwindcss/colors')) };
}

/** Writes the modules in `src/generated`, which git ignores. */
export function generate(registry: Registry = readRegistry()): void {
  const variables = listVariables(registry);
  const values = (set: string) => Object.fromEntries(readTokenSet(set).map((token) => [token.name, token.default]));
  const densities = Object.fromEntries(
    ['compact', 'default', 'comfortable'].map((one) => [one, values(`density-${one}`)]),
  );
  const json = (value: unknown): string => JSON.stringify(value, null, 2);

  write(
    'src/generated/variable-name.ts',
    `/** The name of a global token or a component variable. */
export type VariableName =\n${variables.map(({ name }) => `  | '${name}'`).join('\n')};\n`,
  );
  write(
    'src/generated/variables.ts',
    `import type { Variable } from '../theming/variable.js';

export const variables: readonly Variable[] = ${json(variables)};

export const darkDefaults: Readonly<Record<string, string>> = ${json(values('dark'))};

/** The global tokens that are never declared, only read with their default. */
export const derivedTokens: ReadonlySet<string> = new Set(${json(readDerivedTokens().map(({ name }) => name))});\n`,
  );
  write(
    'src/generated/paintings.ts',
    `import type { Painting } from '../theming/pairs.js';

export const paintings: readonly Painting[] = ${json(readPaintings(registry))};

export const privateTokens: Readonly<Record<string, Record<string, string>>> = ${json(readPrivateTokens())};\n`,
  );
  write(
    'src/generated/tailwind-palettes.ts',
    `/*! The colours of Tailwind CSS: MIT licence, copyright Tailwind Labs, Inc. */
export const tailwindPalettes: Readonly<Record<3 | 4, Record<string, string>>> = ${json(tailwindPalettes())};\n`,
  );
  write(
    'src/generated/theme-sources.ts',
    `import type { PresetSource } from '../theming/presets.js';

export const densities: Readonly<Record<string, Record<string, string>>> = ${json(densities)};

export const presetSources: Readonly<Record<string, PresetSource>> = ${json(JSON.parse(read('tokens/presets.json')))};\n`,
  );
}
