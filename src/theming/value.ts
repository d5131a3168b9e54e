import valueParser, { type Node } from 'postcss-value-parser';
import { parseColor } from './color.js';
import { quote } from './error.js';
import { unsafeReason } from './safety.js';
import { variablesByName } from './theme.js';
import type { VariableKind } from './variable.js';

const lengthUnit =
  /^(%|px|r?em|r?ex|r?ch|r?lh|r?cap|r?ic|[sld]?v([whib]|min|max)|cq([whib]|min|max)|cm|mm|q|in|pt|pc|fr)$/;
const lengthWord = /^(auto|none|normal|thin|medium|thick|stretch|(min|max|fit)-content|(x+-)?(small|large)r?|smaller)$/;
const mathFunction = /^(calc|min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|fit-content|anchor-size)$/;
const systemColor =
  /^(currentcolor|canvas(text)?|(link|visited|active|gray)text|button(face|text|border)|(field|highlight|selecteditem|mark|accentcolor)(text)?)$/;

function isMeasure(node: Node, unit: RegExp, word?: RegExp): boolean {
  if (node.type === 'function') return mathFunction.test(node.value);
  if (node.type !== 'word') return false;
  const measure = valueParser.unit(node.value);
  return measure ? unit.test(measure.unit) : Boolean(word?.test(node.value));
}

const isLength = (node: Node): boolean =>
  isMeasure(node, lengthUnit, lengthWord) || (node.type === 'word' && Number(node.value) === 0);

function isColor(node: Node): boolean {
  const text = valueParser.stringify(node);
  return (
    Boolean(parseColor(text)) ||
    systemColor.test(text) ||
    /^(color-mix|light-dark|contrast-color)\(|^\w+\((\s*from |.*calc\()/.test(text)
  );
}

function isShadow(layer: Node[]): boolean {
  const rest = layer.filter((node) => node.value !== 'inset' && !isLength(node));
  const lengths = layer.filter(isLength).length;
  return lengths >= 2 && lengths <= 4 && rest.length <= 1 && rest.every(isColor);
}

const isTypeface = (words: Node[]): boolean =>
  words.length > 0 &&
  words.every(
    (node) => node.type === 'string' || (node.type === 'word' && /^-?[\p{L}_][\p{L}\d_-]*$/u.test(node.value)),
  );

/** The parts of a value between its commas, without spaces. */
export function splitList(value: string): Node[][] {
  const items: Node[][] = [[]];
  for (const node of valueParser(value).nodes) {
    if (node.type === 'div' && node.value === ',') items.push([]);
    else if (node.type !== 'space') items[items.length - 1].push(node);
  }
  return items;
}

const upTo = (most: number, test: (node: Node) => boolean) => (items: Node[][]) =>
  items.length === 1 && items[0].length <= most && items[0].every(test);

const kinds: Record<VariableKind, { example: string; fits: (items: Node[][]) => boolean }> = {
  color: { example: 'a colour, such as #0f766e', fits: upTo(1, isColor) },
  length: { example: 'a length, such as 0.5rem', fits: upTo(4, isLength) },
  number: {
    example: 'a number, such as 0.5',
    fits: upTo(1, (node) => isMeasure(node, /^%?$/, /^(normal|bold(er)?|lighter|auto|none)$/)),
  },
  time: { example: 'a time, such as 150ms', fits: upTo(1, (node) => isMeasure(node, /^m?s$/)) },
  shadow: {
    example: 'a shadow, such as 0 2px 4px #0003',
    fits: (items) => upTo(1, (node) => node.value === 'none')(items) || items.every(isShadow),
  },
  font: { example: 'a list of typefaces, such as Inter, sans-serif', fits: (items) => items.every(isTypeface) },
  other: { example: 'one CSS value', fits: () => true },
};

/** What a kind takes, as in "a length, such as 0.5rem". */
export const exampleOf = (kind: VariableKind): string => kinds[kind].example;

function fitsKind(kind: VariableKind, value: string): boolean {
  const text = value.trim().toLowerCase();
  const read = variablesByName.get(/^var\((--[\w-]+)\)$/.exec(text)?.[1] ?? '');
  if (read) return read.kind === kind || read.kind === 'other' || kind === 'other';
  // What another variable or a Tailwind function holds is known only on the page.
  if (/(var|env|theme|--\w+)\(|^(inherit|initial|unset|revert(-layer)?)$/.test(text)) return true;
  return kinds[kind].fits(splitList(text));
}

/** Why the value is not of the variable's kind, as the rest of a sentence that starts with its name. */
export function kindReason(name: string, value: string): string | undefined {
  const kind = variablesByName.get(name)?.kind ?? 'other';
  return fitsKind(kind, value) ? undefined : `takes ${exampleOf(kind)}, not ${quote(value)}`;
}

/** Why a variable cannot take this value, as a sentence, or nothing if it can. */
export function checkValue(name: string, value: string): string | undefined {
  if (!variablesByName.has(name)) return `${quote(name)} is not a Lacquer variable.`;
  const reason = unsafeReason(value) ?? kindReason(name, value);
  return reason && `${name} ${reason}.`;
}
