import postcss, { type AtRule, type Comment, type Root } from 'postcss';
import { variableKinds, type Variable, type VariableKind } from '../../src/theming/variable.ts';
import { listFiles, projectPath, read } from '../paths.ts';
import { listReads } from '../../src/theming/reads.ts';
import { readCases } from './cases.ts';
import { errorAt } from './error.ts';
import { withoutPrivates } from './privates.ts';
import type { Definition, Registry } from './registry.ts';
import { readDerivedTokens, readTokens } from './tokens.ts';

export type { Definition, Registry };

export function listStylesheets(): string[] {
  return listFiles('src', /\.module\.css$/);
}

/** The family whose variables a stylesheet defines: that of its folder or, in a shared room, the one that `@family` names. */
export function familyOf(file: string, css: string): string | undefined {
  return (/^src\/components\/([^/]+)\//.exec(projectPath(file)) ?? /^@family ([\w-]+);/m.exec(css))?.[1];
}

/** Reads a comment of the form `* --name <kind> Description.` and the default beside it. */
function readDefinition(comment: Comment, family: string | undefined, others: Root[]): Definition {
  const [, name, kind, description] = /^\*\s+(--[\w-]+)\s+<(\w+)>\s+(\S.*)$/s.exec(comment.text) ?? [];
  if (!name) throw errorAt(comment, 'Document a variable as /** --name <kind> Description. */');
  if (!variableKinds.includes(kind as VariableKind)) {
    throw errorAt(comment, `${name} has the unknown kind "${kind}". Use ${variableKinds.join(', ')}.`);
  }
  if (!family) throw errorAt(comment, `${name} has no family. Name one with "@family name;" at the top of the file.`);
  if (!name.startsWith(`--${family}-`)) throw errorAt(comment, `${name} must start with --${family}-.`);

  let next = comment.next();
  while (next?.type === 'comment') next = next.next();
  const reads = next?.type === 'decl' ? listReads(next.value.replace(/\s+/g, ' ')) : [];
  const fallback = reads.find((one) => one.name === name && one.fallback)?.fallback;
  if (!fallback) throw errorAt(comment, `The declaration after this comment must read ${name} with its default.`);

  return {
    name,
    family,
    kind: kind as VariableKind,
    default: withoutPrivates(fallback, comment, others),
    description: description.replace(/\s+/g, ' '),
    fallback,
  };
}

/** Expands `@alias --menu-item-*, --menu-gap;` to this family's names for those variables. */
export function readAliases(rule: AtRule, family: string | undefined, registry: Registry): Definition[] {
  if (!family) throw errorAt(rule, 'Only a family can alias variables.');
  return rule.params.split(/\s*,\s*/).flatMap((pattern) => {
    const matcher = new RegExp(`^${pattern.replaceAll('*', '.*')}$`);
    const sources = [...registry.values()].filter((one) => one.fallback && matcher.test(one.name));
    if (sources.length === 0) throw errorAt(rule, `${pattern} matches no variable that a family defines.`);
    return sources.map((source) => ({
      name: source.name.replace(`--${source.family}-`, `--${family}-`),
      family,
      kind: source.kind,
      default: `var(${source.name})`,
      description: source.description,
      aliasOf: source.name,
    }));
  });
}

/** Every public variable, from `tokens/` and the comments in the stylesheets. */
export function readRegistry(sources = listStylesheets().map((file) => ({ file, css: read(file) }))): Registry {
  const registry: Registry = new Map(readTokens().map((token) => [token.name, token]));
  for (const token of readDerivedTokens()) registry.set(token.name, { ...token, fallback: token.default });
  const sheets = sources.map(({ file, css }) => ({
    family: familyOf(file, css),
    isShared: !projectPath(file).startsWith('src/components/'),
    sheet: postcss.parse(css, { from: file }),
  }));
  const others = [...sheets.filter(({ isShared }) => isShared), ...sheets].map(({ sheet }) => sheet);

  for (const { family, sheet } of sheets) {
    sheet.walkComments((comment) => {
      if (!comment.toString().startsWith('/**')) return;
      const definition = readDefinition(comment, family, others);
      if (registry.has(definition.name)) throw errorAt(comment, `${definition.name} is documented twice.`);
      registry.set(definition.name, definition);
    });
  }
  for (const { family, sheet } of sheets) {
    sheet.walkAtRules('case', (rule) => {
      for (const one of readCases(rule, registry, others)) {
        if (registry.has(one.name)) throw errorAt(rule, `${one.name} is defined twice.`);
        registry.set(one.name, one);
      }
    });
    sheet.walkAtRules('alias', (rule) => {
      for (const alias of readAliases(rule, family, registry)) {
        const taken = registry.get(alias.name);
        if (taken && taken.aliasOf !== alias.aliasOf) throw errorAt(rule, `${alias.name} is defined twice.`);
        registry.set(alias.name, alias);
      }
    });
  }
  return registry;
}

/** The content of `lacquer-ui/variables.json`: tokens in their own order, then each family by name. */
export function listVariables(registry: Registry): Variable[] {
  const key = (one: Variable): string => (one.family === 'global' ? '' : `${one.family} ${one.name}`);
  return [...registry.values()]
    .map(({ fallback: _fallback, aliasOf: _aliasOf, caseOf: _caseOf, ...variable }) => variable)
    .sort((a, b) => key(a).localeCompare(key(b), 'en'));
}
