import type { AtRule, Declaration, Plugin } from 'postcss';
import { listFiles, read } from '../paths.ts';
import { caseNames } from './cases.ts';
import { errorAt } from './error.ts';
import { mapReads, printRead } from '../../src/theming/reads.ts';
import { expandEdges, finishRead, scaleRems } from './token-reads.ts';
import { readAliases, type Registry } from './variables.ts';

/** What Base UI sets on its parts, such as `--available-height`. */
const baseUiVariables = new Set(
  listFiles('node_modules/@base-ui/react', /CssVars\.mjs$/).flatMap(
    (file) => read(file).match(/(?<=['"])--[\w-]+/g) ?? [],
  ),
);

/**
 * Checks each variable that a stylesheet reads, fills in documented defaults, and wires `@alias` and `@case`:
 * the rule copies its variable to a private one, a carrier, which the reused rule reads first.
 */
export function resolveVariables(registry: Registry, family: string | undefined): Plugin {
  const sources = (key: 'aliasOf' | 'caseOf') => [...new Set([...registry.values()].flatMap((one) => one[key] ?? []))];
  const [narrowed, aliased] = [sources('caseOf'), sources('aliasOf')];
  const caseCarrier = (name: string): string => `--_${narrowed.indexOf(name)}`;
  const aliasCarrier = (name: string): string => `--_${narrowed.length + aliased.indexOf(name)}`;

  /** `fill` is what the rule's `@fill` says that its label lies on. */
  function resolve(value: string, declaration: Declaration, fill?: string): string {
    return mapReads(scaleRems(value), ({ name, fallback }) => {
      if (name.startsWith('--_') || baseUiVariables.has(name)) return printRead({ name, fallback });
      const definition = registry.get(name);
      if (!definition) {
        throw errorAt(
          declaration,
          `${name} is undocumented. Put /** ${name} <kind> Description. */ above its default.`,
        );
      }
      const inherited = definition.fallback ?? ((definition.aliasOf || definition.caseOf) && definition.default);
      let read = printRead({ name, fallback: fallback ?? (inherited && resolve(inherited, declaration, fill)) });
      if (narrowed.includes(name)) read = printRead({ name: caseCarrier(name), fallback: read });
      if (aliased.includes(name)) read = printRead({ name: aliasCarrier(name), fallback: read });
      return finishRead(definition, read, fill);
    });
  }

  return {
    postcssPlugin: 'lacquer-resolve-variables',
    Once(sheet) {
      sheet.walkDecls((declaration) => {
        const { prop, value, parent } = declaration;
        if (prop.startsWith('--') && !prop.startsWith('--_') && !baseUiVariables.has(prop)) {
          throw errorAt(declaration, `Declaring ${prop} would hide a value set on an ancestor. Use a --_ variable.`);
        }
        const fill = parent!.nodes.find((node): node is AtRule => node.type === 'atrule' && node.name === 'fill');
        const expanded = expandEdges(value.replace(/\s+/g, ' '));
        declaration.value = resolve(expanded, declaration, fill && resolve(fill.params, declaration));
      });
      sheet.walkAtRules('alias', (rule) => {
        const aliases = readAliases(rule, family, registry);
        rule.replaceWith(
          ...aliases.map(({ name, aliasOf }) => ({ prop: aliasCarrier(aliasOf!), value: `var(${name})` })),
        );
      });
      sheet.walkAtRules('case', (rule) => {
        const names = [...caseNames(rule, registry)];
        rule.replaceWith(...names.map(([source, name]) => ({ prop: caseCarrier(source), value: `var(${name})` })));
      });
      sheet.walkAtRules(/^(axis|fill)$/, (rule) => void rule.remove());
    },
  };
}
