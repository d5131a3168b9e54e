import { variablesByName } from '../../theme.js';
import { wordsOf } from '../token.js';

const noise =
  /^(colou?rs?|root|default|base|plain|normal|rest|enabled|sys|md3|system|semantic|theme|tokens?|global|palette)$/;

const spellings = new Map(
  Object.entries({
    bg: 'background backgrounds',
    text: 'foreground fg ink content',
    destructive: 'error danger negative critical',
    success: 'positive',
    hover: 'hovered',
    radius: 'radii',
    family: 'families',
    weight: 'weights',
    size: 'sizes',
    shadow: 'shadows',
    font: 'fonts',
    spacing: 'space',
  }).flatMap(([word, others]) => others.split(' ').map((other) => [other, word])),
);

const phrases: [RegExp, string][] = [
  [/\b(size )?((border|corner) )?radius\b/g, 'radius'],
  [/\b(typography |font )?family\b/g, 'font'],
  [/\b(typography |font )weight\b/g, 'weight'],
  [/\bfont size\b/g, 'text'],
  [/\b(box|drop) shadow\b/g, 'shadow'],
  [/\bsemi bold\b/g, 'semibold'],
  [/^md (?=.)/, ''],
];

const inPhrases = /^(corner|typography|family|box|drop|semi)$/;

/** A name without filler words or synonyms: `borderRadius.default` is `radius`. Nothing, if a word is not in `vocabulary`. */
export function plainName(all: string[], vocabulary?: Set<string>): string | undefined {
  const words: string[] = [];
  for (const one of all) {
    const word = spellings.get(one) ?? one;
    if (noise.test(word) || word === words.at(-1)) continue;
    if (vocabulary && !vocabulary.has(word) && !inPhrases.test(word)) return undefined;
    words.push(word);
  }
  return phrases.reduce((text, [pattern, word]) => text.replace(pattern, word), words.join(' '));
}

/** The plain names that design systems give to our tokens, the likeliest first. Colours are scored instead. */
const others: Record<string, string> = {
  '--radius-sm': 'radius small, radius 100',
  '--radius-md': 'radius, radius field, radius control, radius medium, radius 200',
  '--radius-lg': 'radius large, radius box, radius container',
  '--radius-full': 'radius pill',
  '--font-sans': 'font, font body, body font, font sans serif, font primary, font 010',
  '--font-mono': 'font monospace, font code',
  '--font-heading': 'heading font, headings font, font headings',
  '--text-md': 'text body',
  '--border-width-sm': 'border width, size stroke border',
  '--focus-ring-width': 'size stroke focus ring',
};

/** Each variable that is not a colour role, with the plain names that stand for it. */
export const candidates: [variable: string, names: string[]][] = [
  ...new Set([...Object.keys(others), ...variablesByName.keys()]),
]
  .filter((name) => variablesByName.has(name) && !name.startsWith('--color-'))
  .map((name) => {
    // "Color" is filler in a token's name, but tells `--button-color` from a token called "button".
    const own = /-(color|default)(-|$)/.test(name) ? [] : [plainName(wordsOf(name))!];
    return [name, [...own, ...(others[name]?.split(', ') ?? [])]];
  });
