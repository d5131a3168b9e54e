import type { Color } from 'culori';
import { parseColor } from '../../color.js';
import { ThemeError } from '../../error.js';
import { defaultValue, variablesByName, type Scheme } from '../../theme.js';
import { valuesFor, type Assignment, type Assignments, type Values } from '../assign.js';
import { tokenOf, type Catalog, type Item } from '../catalog.js';
import { append, type Note } from '../token.js';
import { scoreLook, type Setting } from './looks.js';
import { roles, scoreName, threshold, type Role } from './roles.js';
import type { Name } from './words.js';

interface Candidate {
  item: Item;
  score: number;
}

/** How many of the best names have their colours looked at. */
const shortlist = 60;

export const variableOf = (role: Role): string => `--color-${role.name}`;
const fillOf = (role: Role): string => variableOf(role).replace(/-(foreground|text)$/, '');

/** Between equal matches the shorter name wins, so that the order of a file's keys decides nothing. */
const byScore = (a: Candidate, b: Candidate): number =>
  b.score - a.score || a.item.name.length - b.item.name.length || (a.item.name < b.item.name ? -1 : 1);

export type Judge = ReturnType<typeof createJudge>;

/** Ranks the files' tokens for a role, by name and by how they look beside what is assigned so far. */
export function createJudge(catalog: Catalog, assigned: Assignments) {
  const byWord = new Map<string, { item: Item; name: Name }[]>();
  for (const item of catalog.candidates) {
    if (tokenOf(item).variable) continue;
    const one = { item, name: catalog.read(item.name) };
    // A name of many words is about something narrower than a role.
    if (one.name.words.length <= 9) for (const word of one.name.words) append(byWord, word, one);
  }

  function named(role: Role, least: number, fill?: Item): Candidate[] {
    const fillName = role.job === 'label' && fill ? catalog.read(fill.name) : undefined;
    const found = new Map<Item, Candidate>();
    const rarest = (words: string[]) =>
      words.map((word) => byWord.get(word) ?? []).sort((a, b) => a.length - b.length)[0];
    for (const list of new Set(role.patterns.map(({ words }) => rarest(words)))) {
      const short =
        list.length > 3000 ? list.sort((a, b) => a.item.name.length - b.item.name.length).slice(0, 3000) : list;
      for (const { item, name } of short) {
        const score = scoreName(name, role, fillName);
        if (score >= least) found.set(item, { item, score });
      }
    }
    return [...found.values()].sort(byScore).slice(0, shortlist);
  }

  function settingFor(role: Role, scheme: Scheme, fill = assigned.get(fillOf(role))?.values): Setting {
    const color = (variable: string): Color =>
      parseColor(assigned.get(variable)?.values[scheme] ?? '') ?? parseColor(defaultValue(variable, scheme)!)!;
    const [page, text] = [color('--color-background'), color('--color-foreground')];
    return { scheme, page, text, fill: parseColor(fill?.[scheme] ?? '') };
  }

  /** The values that look the part, and what their look adds to a score. */
  function fitting(role: Role, all: Values, fill?: Values): { values: Values; bonus: number } {
    const values: Values = {};
    let bonus = 0;
    for (const scheme of catalog.schemes) {
      const color = parseColor(all[scheme] ?? '');
      const look = color && scoreLook(role, color, settingFor(role, scheme, fill));
      if (look === undefined) continue;
      values[scheme] = all[scheme];
      bonus += look / catalog.schemes.length;
    }
    return { values, bonus };
  }

  return { named, fitting, withWord: (word: string) => byWord.get(word) ?? [] };
}

/** Gives a token to each colour role that has none yet and that is not in `skip`. */
export function guessColors(
  catalog: Catalog,
  judge: Judge,
  assigned: Assignments,
  skip: Set<string>,
  note: Note,
): void {
  const taken = new Set([...assigned.values()].map((one) => one.item));

  function rank(role: Role, candidates: Candidate[], fill?: Values) {
    // One token may be the text on several fills.
    const free = candidates.filter(({ item }) => role.job === 'label' || !taken.has(item));
    return free
      .flatMap(({ item, score }, index) => {
        const { values: all, problem, isMissing } = valuesFor(item, variableOf(role), catalog);
        if (problem) {
          const where = { ...tokenOf(item), token: item.name };
          const isVital = index === 0 && score >= 95 && (role.name === 'primary' || role.job === 'page');
          if (isVital && isMissing && where.set.syntax === 'tokens') throw new ThemeError(`${problem}.`, where);
          if (isVital || (!isMissing && where.type === 'color'))
            note(new ThemeError(`${problem}, so it is left over.`, where).message);
          return [];
        }
        const { values, bonus } = judge.fitting(role, all, fill);
        if (/^(page|text)$/.test(role.job) && score + bonus < threshold) return [];
        const lacking = catalog.schemes.length - Object.keys(values).length;
        // A colour that is wrong in one scheme is likely another thing, but these roles are worth having in either.
        const mayLack = /^(page|text|fill|label)$/.test(role.job) || Object.keys(all).length < catalog.schemes.length;
        const isByScheme = role.job === 'page' && all.light !== all.dark;
        return lacking < (mayLack ? catalog.schemes.length : 1)
          ? [{ item, values, score: score + bonus + (isByScheme ? 3 : 0) - lacking * 30 }]
          : [];
      })
      .sort(byScore);
  }

  /** A system without a page colour may still have a grey scale that turns over in the dark. */
  function scaleEnds(): Candidate[] {
    const steps = ['neutral', 'gray'].flatMap(judge.withWord).filter(({ name }) => name.step && name.own.length <= 3);
    const flips = ({ sides }: Item) => sides.light && sides.dark && sides.light !== sides.dark;
    return steps.flatMap(({ item }) => (flips(item) ? [{ item, score: threshold }] : [])).slice(0, shortlist);
  }

  function choose(role: Role): Assignment | undefined {
    const fill = assigned.get(fillOf(role));
    if (role.job === 'label' && !fill) return undefined;
    let ranked = rank(role, judge.named(role, threshold, fill?.item));
    if (ranked.length === 0 && /^(back|fore)ground$/.test(role.name) && judge.named(roles[2], threshold).length > 0)
      ranked = rank(role, scaleEnds()).filter(({ values }) => values.light && values.dark);
    if (role.job === 'fill') {
      // A palette's step gives way to a token that was chosen for each scheme.
      const isStep = ({ item }: Candidate) => catalog.read(item.name).step && item.sides.light === item.sides.dark;
      for (const one of ranked) if (isStep(one)) one.score -= 35;
      ranked.sort(byScore);
      // A fill that comes with its own readable text is likelier to be the one that buttons use.
      const label = roles.find((one) => one.name === `${role.name}-foreground`)!;
      for (const one of ranked.slice(0, 4)) {
        const [partner] = rank(label, judge.named(label, 90, one.item), one.values);
        if (partner) one.score += catalog.read(partner.item.name).step === '500' ? 5 : 3;
      }
      ranked.sort(byScore);
    }
    const [best] = ranked;
    if (!best) return undefined;
    // What suits only one scheme leaves the other to the next best.
    const [light, dark] = (['light', 'dark'] as const).map((scheme) => ranked.find(({ values }) => values[scheme]));
    if (!light || !dark || light === dark) return best;
    return { item: light.item, darkItem: dark.item, values: { light: light.values.light, dark: dark.values.dark } };
  }

  for (const role of roles) {
    const variable = variableOf(role);
    if (assigned.has(variable) || skip.has(variable) || !variablesByName.has(variable)) continue;
    const choice = choose(role);
    if (!choice) continue;
    assigned.set(variable, choice);
    for (const item of [choice.item, choice.darkItem]) if (item) taken.add(item);
  }
}
