import { ThemeError } from '../../error.js';
import { shadcnColors, shadcnSidebar } from '../../shadcn.js';
import { schemes, variablesByName } from '../../theme.js';
import { valuesFor, type Assignments, type Values } from '../assign.js';
import { tokenOf, type Catalog, type Item } from '../catalog.js';
import { append, type Note } from '../token.js';
import { guessColors, variableOf, type Judge } from './colors.js';
import { candidates, plainName } from './names.js';
import { roles } from './roles.js';

const pixels = (length: string): number => parseFloat(length) * (length.endsWith('em') ? 16 : 1);

/** A step of another system's scale is not ours because it has the same name. */
function isPlausible(variable: string, values: Values): boolean {
  return Object.values(values).every((text) => {
    if (text === undefined || !/^--(spacing|size|text)-[^-]+$/.test(variable)) return true;
    const ratio = pixels(text) / pixels(variablesByName.get(variable)!.default);
    return ratio >= 0.7 && ratio <= 1.5;
  });
}

const sidebarColors = new Map(Object.entries(shadcnSidebar).map(([ours, theirs]) => [theirs, ours]));

/** The variable that a token names outright: in our files, by our own name, or as shadcn does. */
function variableNamed(item: Item): string | undefined {
  const { variable } = tokenOf(item);
  if (variable || !item.name.startsWith('--')) return variable;
  if (variablesByName.has(item.name)) return item.name;
  return shadcnColors.includes(item.name.slice(2)) ? `--color${item.name.slice(1)}` : sidebarColors.get(item.name);
}

function takeNamed(catalog: Catalog, assigned: Assignments, skip: Set<string>, note: Note): void {
  for (const item of catalog.candidates) {
    const variable = variableNamed(item);
    // Our own name for a role beats shadcn's.
    if (!variable || skip.has(variable) || (assigned.has(variable) && item.name !== variable)) continue;
    const token = tokenOf(item);
    const { values, problem, isMissing } = valuesFor(item, variable, catalog);
    if (!problem) assigned.set(variable, { item, values });
    else if (token.variable || (isMissing && variable.startsWith('--color-')))
      throw new ThemeError(`${problem}.`, { ...token, token: item.name });
    else note(new ThemeError(`${problem}, so it is left over.`, { ...token, token: item.name }).message);
  }
}

/** Takes back what has one of our names and cannot be meant as we mean it. */
function dropMisfits(catalog: Catalog, judge: Judge, assigned: Assignments, skip: Set<string>): void {
  for (const role of roles) {
    const variable = variableOf(role);
    const own = assigned.get(variable);
    if (!own || skip.has(variable) || tokenOf(own.item).variable) continue;
    const { values } = judge.fitting(role, own.values);
    const fits = Object.keys(values).length;
    // Elsewhere "accent" is a brand colour and "muted" a text; with a text colour of their own they are shadcn's.
    const isAmbiguous = /^(accent|muted)$/.test(role.name) && !assigned.has(`${variable}-foreground`);
    if (isAmbiguous && fits < catalog.schemes.length && !Object.values(own.values).join().includes('var('))
      assigned.delete(variable);
    // A scheme may inherit a colour that was meant for the other one.
    const isInherited = own.item.sides.light === own.item.sides.dark && own.values.light === own.values.dark;
    if (isInherited && fits === 1 && /^(page|text|surface|label)$/.test(role.job)) own.values = values;
  }
}

/** Radii, fonts, shadows and components' variables, which go by name alone. */
function guessOthers(catalog: Catalog, assigned: Assignments, skip: Set<string>, note: Note): void {
  const taken = new Set([...assigned.values()].flatMap((one) => [one.item, one.darkItem]));
  const vocabulary = new Set(candidates.flatMap(([variable, names]) => [...names, variable].join(' ').split(/[ -]/)));
  const byName = new Map<string, Item[]>();
  for (const item of catalog.candidates) {
    if (taken.has(item) || variableNamed(item)) continue;
    const { own, namespace } = catalog.read(item.name);
    const plain = own.length <= 8 && (plainName(own, vocabulary) ?? plainName(own.slice(namespace), vocabulary));
    if (plain) append(byName, plain, item);
    append(byName, `--${own.join('-')}`, item);
  }
  for (const [variable, names] of candidates) {
    if (assigned.has(variable) || skip.has(variable)) continue;
    const isGlobal = variablesByName.get(variable)?.family === 'global';
    const found = [variable, ...names].flatMap((name) =>
      (byName.get(name) ?? [])
        .sort((a, b) => a.name.length - b.name.length || (a.name < b.name ? -1 : 1))
        .slice(0, 20)
        .map((item) => ({ item, isExact: name === variable })),
    );
    for (const { item, isExact } of found) {
      // Another kit's stylesheet has variables for its own components, which are built differently.
      if (taken.has(item) || (!isGlobal && tokenOf(item).set.syntax === 'css')) continue;
      const { values, problem, isMissing } = valuesFor(item, variable, catalog);
      if (problem && isExact && !isMissing)
        note(new ThemeError(`${problem}, so it is left over.`, { ...tokenOf(item), token: item.name }).message);
      if (problem || !isPlausible(variable, values) || schemes.some((one) => values[one] === 'inherit')) continue;
      // Where "medium" is this round, it is not the radius of controls.
      if (variable === '--radius-md' && /medium/i.test(item.name) && pixels(values.light ?? '') >= 16) continue;
      assigned.set(variable, { item, values });
      taken.add(item);
      break;
    }
  }
}

/** Design tokens that have our very names, such as `color.accent`, mean what we do. */
function takeOurColors(catalog: Catalog, judge: Judge, assigned: Assignments, skip: Set<string>): void {
  const named = judge
    .withWord('color')
    .filter(({ item, name }) => /^colou?r[./]/.test(item.name) && name.own.length < 4);
  const byVariable = new Map(named.map(({ item, name }) => [`--${name.own.join('-')}`, item]));
  for (const [variable, item] of byVariable) {
    const fill = variable.replace(/-foreground$/, '');
    const isPaired = byVariable.has(fill) && byVariable.has(`${fill}-foreground`);
    if (!isPaired || !variablesByName.has(variable) || skip.has(variable) || assigned.has(variable)) continue;
    const { values, problem } = valuesFor(item, variable, catalog);
    if (!problem) assigned.set(variable, { item, values });
  }
}

/** Gives a token to each variable that has none yet and that is not in `skip`. */
export function guess(catalog: Catalog, judge: Judge, assigned: Assignments, skip: Set<string>, note: Note): void {
  takeNamed(catalog, assigned, skip, note);
  takeOurColors(catalog, judge, assigned, skip);
  dropMisfits(catalog, judge, assigned, skip);
  guessColors(catalog, judge, assigned, skip, note);
  guessOthers(catalog, assigned, skip, note);
}
