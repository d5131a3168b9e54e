import { wordsOf } from '../token.js';

/** Words that mean the same in a colour's name. The first stands for them all. */
const synonyms = [
  'bg background backgrounds',
  'surface surfaces interface',
  'page canvas app',
  'fill fills',
  'text fg foreground ink content label txt font typo typography',
  'border borders stroke divider separator',
  'icon icons',
  'button buttons btn cta',
  'link links anchor',
  'color colors colour colours clr',
  'neutral neutrals',
  'gray grey',
  'destructive error danger negative critical',
  'success positive',
  'warning warn caution attention notice',
  'info informative information informational',
  'interactive action actions',
  'muted subtle subdued weak dimmed',
  'strong bold emphasis solid filled',
  'inverse inverted invert',
  'hover hovered',
  'focus focused',
  'input control field form',
  'raised paper panel',
  'elevated floating',
  'scrim backdrop blanket mask',
  'chart charts plot data',
];

const canonical = new Map(synonyms.flatMap((line) => line.split(' ').map((word) => [word, line.split(' ')[0]])));

const list = (words: string) => new Set(words.split(' '));

/** Words that say nothing of a role. `color$` is "color" at the end of a name, where it may mean text. */
export const fillers = list(
  'color color$ root default base plain main normal rest enabled idle sys system md md3 semantic semantics theme ' +
    'scheme schemes themes mode modes token tokens global palette core ui alias general common status feedback support functional intent role ' +
    'element elevation primitive primitives ref value',
);

export const hues = list(
  'red orange amber yellow lime green emerald teal cyan sky blue navy indigo violet purple magenta pink rose',
);

const others = list(
  'primary secondary tertiary brand accent tint on contrast container body card popover layer outline variant ring ' +
    'overlay shadow light dark active pressed selected disabled',
);

/** Whether a word has a meaning here, so that it is no system's prefix and no brand's name. */
export const isKnownWord = (word: string): boolean => canonical.has(word) || fillers.has(word) || others.has(word);

/** A token's name, as words of our vocabulary. */
export interface Name {
  /** The name's own words, without the prefix that the file's names share. */
  own: string[];
  /** Each word after the namespace once, in our spelling. A step is its level: `#2` for `2`, `020` and `200`. */
  words: string[];
  /** The step of a scale, as it is written. */
  step?: string;
  /** How many words at its start may be a namespace, as `acme` is in `acme.color.primary`. */
  namespace: number;
}

/** How many of the files' names are read for a role. The largest real systems have a few thousand. */
export const maxNames = 20_000;

export type NameReader = (name: string) => Name;

/** The words that most names start with, such as `bs`, or `pf t`. A few hundred names are enough to tell. */
function sharedPrefix(names: string[]): string[] {
  const stride = Math.ceil(names.length / 500);
  let lists = [...new Set(names.filter((_, index) => index % stride === 0))].map((name) => wordsOf(name.slice(0, 200)));
  const prefix: string[] = [];
  while (prefix.length < 4) {
    const counts = new Map<string, number>();
    for (const words of lists) counts.set(words[prefix.length], (counts.get(words[prefix.length]) ?? 0) + 1);
    const [word, count] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
    if (!word || count < 2 || count * 2 <= lists.length || isKnownWord(word)) break;
    lists = lists.filter((words) => words[prefix.length] === word);
    prefix.push(word);
  }
  return prefix;
}

const levelOf = (step: string): number =>
  /^\d00$/.test(step) ? Number(step) / 100 : /^0\d0$/.test(step) ? Number(step) / 10 : Number(step);

/** Top-level groups that hold a page and a primary of their own, as a Figma collection does. */
function collections(names: string[]): Set<string> {
  const groupsWith = (role: RegExp) => new Set(names.filter((name) => role.test(name)).map(groupOf));
  const pages = groupsWith(/[./](bg|background|surface)/i);
  const primaries = groupsWith(/^[^./]+[./](\w+[./])?(primary|brand)/i);
  const isOwn = (group: string) => wordsOf(group).some((word) => word === 'app' || !isKnownWord(word));
  return new Set([...primaries].filter((group) => pages.has(group) && isOwn(group)));
}

const groupOf = (name: string): string => name.slice(0, Math.max(0, name.search(/[./]/)));

/** Gives a function that reads any name of these files. */
export function createNameReader(names: string[]): NameReader {
  const prefix = sharedPrefix(names);
  const groups = collections(names.slice(0, maxNames));
  const known = new Map<string, Name>();
  function read(text: string): Name {
    const all = wordsOf(text.slice(0, 200));
    let from = 0;
    while (from < prefix.length && all[from] === prefix[from]) from++;
    const own = from > 0 ? all.slice(from) : all;
    const isGrouped = groups.size > 0 && groups.has(groupOf(text));
    const isPrefixed = /^colou?rs?$/.test(own[1]) && own.length > 2 && !isKnownWord(own[0]);
    const namespace = isGrouped ? Math.max(0, wordsOf(groupOf(text)).length - from) : Number(isPrefixed);
    const name: Name = { own, words: [], namespace };
    for (let index = namespace; index < own.length; index++) {
      let word = canonical.get(own[index]) ?? own[index];
      if (word === 'color' && index === own.length - 1) word = 'color$';
      else if (/^\d+$/.test(word)) word = `#${levelOf((name.step = word))}`;
      if (!name.words.includes(word)) name.words.push(word);
    }
    return name;
  }
  return (text) => known.get(text) ?? known.set(text, read(text)).get(text)!;
}
