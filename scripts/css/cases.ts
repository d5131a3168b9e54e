import type { AtRule, Root, Rule } from 'postcss';
import { mapReads, printRead } from '../../src/theming/reads.ts';
import { errorAt } from './error.ts';
import { withoutPrivates } from './privates.ts';
import type { Definition, Registry } from './registry.ts';

/** The variables that the file's `@axis variant --a, --b;` lists. */
function readAxis(axis: string, at: AtRule, registry: Registry): Definition[] {
  let names: string[] | undefined;
  at.root().walkAtRules('axis', ({ params }) => {
    const [name, ...rest] = params.split(/[\s,]+/);
    if (name === axis) names = rest;
  });
  if (!names) throw errorAt(at, `List the variables first, as in "@axis ${axis} --family-bg;".`);
  return names.map((name) => {
    const source = registry.get(name);
    if (!source?.fallback) throw errorAt(at, `${name} is on the axis "${axis}", but no family defines it.`);
    return source;
  });
}

/** For `@case variant ghost;`, the name that each variable of the axis takes: `--button-bg` is `--button-ghost-bg`. */
export function caseNames(rule: AtRule, registry: Registry): Map<string, string> {
  const [axis, value] = rule.params.split(/\s+/);
  const sources = readAxis(axis, rule, registry);
  return new Map(sources.map(({ name, family }) => [name, name.replace(`--${family}`, `--${family}-${value}`)]));
}

/** Expands a `@case` to its variables, each with the default that this rule gives it. */
export function readCases(rule: AtRule, registry: Registry, others: Root[]): Definition[] {
  const [axis, value] = rule.params.split(/\s+/);
  const names = caseNames(rule, registry);
  return readAxis(axis, rule, registry).map(({ name, family, kind, description, fallback }) => {
    const general = withoutPrivates(fallback!, rule, others, (rule.parent as Rule).selector);
    const own = mapReads(general, (read) => printRead(names.has(read.name) ? { name: names.get(read.name)! } : read));
    return {
      name: names.get(name)!,
      family,
      kind,
      default: printRead({ name, fallback: own }),
      description: `${description.split(/\.(?: |$)/)[0]}, for the ${value} ${axis} alone.`,
      caseOf: name,
    };
  });
}
