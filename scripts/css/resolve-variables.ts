import type { Declaration, Plugin } from 'postcss';
import { listFiles, read } from '../paths.ts';
import { errorAt } from './error.ts';
import { mapReads, printRead } from '../../src/theming/reads.ts';
import { finishRead, scaleRems } from './token-reads.ts';
import { readAliases, type Registry } from './variables.ts';

/** What Base UI sets on its parts, such as `--available-height`. */
const baseUiVariables = new Set(
  listFiles('node_modules/@base-ui/react', /CssVars\.mjs$/).flatMap(
    (file) => read(file).match(/(?<=['"])--[\w-]+/g) ?? [],
  ),
);

/**
 * Checks each variable that a stylesheet reads, fills in documented defaults, and wires `@alias`:
 * the sibling's rule copies its variable to a private one, which the reused rule reads first.
 */
export function resolveVariables(registry: Registry, family: string | undefined): Plugin {
  const aliased = [...new Set([...registry.values()].flatMap((one) => one.aliasOf ?? []))];
  const carrier = (name: string): string => `--_${aliased.indexOf(name)}`;

  function resolve(value: string, declaration: Declaration): string {
    return mapReads(scaleRems(value), ({ name, fallback }) => {
      if (name.startsWith('--_') || baseUiVariables.has(name)) return printRead({ name, fallback });
      const definition = registry.get(name);
      if (!definition) {
        throw errorAt(
          declaration,
          `${name} is undocumented. Put /** ${name} <kind> Description. */ above its default.`,
        );
      }
      const inherited = definition.fallback ?? (definition.aliasOf && definition.default);
      const own = finishRead(
        definition,
        printRead({ name, fallback: fallback ?? (inherited && resolve(inherited, declaration)) }),
      );
      return aliased.includes(name) ? printRead({ name: carrier(name), fallback: own }) : own;
    });
  }

  return {
    postcssPlugin: 'lacquer-resolve-variables',
    Once(sheet) {
      sheet.walkDecls((declaration) => {
        const { prop } = declaration;
        if (prop.startsWith('--') && !prop.startsWith('--_') && !baseUiVariables.has(prop)) {
          throw errorAt(declaration, `Declaring ${prop} would hide a value set on an ancestor. Use a --_ variable.`);
        }
        declaration.value = resolve(declaration.value.replace(/\s+/g, ' '), declaration);
      });
      sheet.walkAtRules('alias', (rule) => {
        const aliases = readAliases(rule, family, registry);
        rule.replaceWith(...aliases.map(({ name, aliasOf }) => ({ prop: carrier(aliasOf!), value: `var(${name})` })));
      });
    },
  };
}
