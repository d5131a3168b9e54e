import postcss, { type AtRule, type Comment, type Root } from 'postcss';
import { variableKinds, type Variable, type VariableKind } from '../../src/theming/variable.ts';
import { listFiles, projectPath, read } from '../paths.ts';
import { errorAt } from './error.ts';
import { listReads, mapReads, printRead } from '../../src/theming/reads.ts';
import { readDerivedTokens, readTokens } from './tokens.ts';

export interface Definition extends Variable {
  /** The default as the CSS has it, private variables included. Declared tokens and aliases have none. */
  fallback?: string;
  /** The variable of another family that this one stands in for. */
  aliasOf?: string;
}

export type Registry = Map<string, Definition>;

export function listStylesheets(): string[] {
  return listFiles('src', /\.module\.css$/);
}

/** The family whose variables a stylesheet defines: that of its folder or, in a shared room, the one that `@family` names. */
export function familyOf(file: string, css: string): string | undefined {
  return (/^src\/components\/([^/]+)\//.exec(projectPath(file)) ?? /^@family ([\w-]+);/m.exec(css))?.[1];
}

function firstValue(name: string, sheets: Root[]): string | undefined {
  let first: string | undefined;
  for (const sheet of sheets) sheet.walkDecls(name, (declaration) => void (first ??= declaration.value));
  return first;
}

/**
 * Users cannot see private variables, so a default shows the first value that its file gives one. Failing
 * that it shows the fallback, or the first value in another file, shared ones first.
 */
function withoutPrivates(value: string, comment: Comment, others: Root[]): string {
  return mapReads(value, (reference) => {
    const { name, fallback } = reference;
    if (!name.startsWith('--_')) return printRead(reference);
    const first = firstValue(name, [comment.root()]) ?? fallback ?? firstValue(name, others);
    if (!first) throw errorAt(comment, `Nothing sets ${name}.`);
    return withoutPrivates(first, comment, others);
  });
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
    sheet: postcss.parse(css, { from: file }),
  }));
  const others = [...sheets.filter(({ family }) => !family), ...sheets].map(({ sheet }) => sheet);

  for (const { family, sheet } of sheets) {
    sheet.walkComments((comment) => {
      if (!comment.toString().startsWith('/**')) return;
      const definition = readDefinition(comment, family, others);
      if (registry.has(definition.name)) throw errorAt(comment, `${definition.name} is documented twice.`);
      registry.set(definition.name, definition);
    });
  }
  for (const { family, sheet } of sheets) {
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
    .map(({ fallback: _fallback, aliasOf: _aliasOf, ...variable }) => variable)
    .sort((a, b) => key(a).localeCompare(key(b), 'en'));
}
