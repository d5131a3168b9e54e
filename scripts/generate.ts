import { readTokenSet } from './css/tokens.ts';
import { listVariables, readRegistry, type Registry } from './css/variables.ts';
import { write } from './paths.ts';

/** Writes the modules in `src/generated`, which git ignores. */
export function generate(registry: Registry = readRegistry()): void {
  const variables = listVariables(registry);
  const dark = Object.fromEntries(readTokenSet('dark').map((token) => [token.name, token.default]));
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

export const darkDefaults: Readonly<Record<string, string>> = ${json(dark)};\n`,
  );
}
