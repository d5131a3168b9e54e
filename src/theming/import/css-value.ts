import { converter, formatHex, formatRgb, interpolate, type Color } from 'culori';
import valueParser, { type Node } from 'postcss-value-parser';
import { tailwindPalettes } from '../../generated/tailwind-palettes.js';
import { parseColor } from '../color.js';
import { dig } from '../object.js';
import { listReads, printRead } from '../reads.js';
import { maxValueLength } from '../safety.js';
import { variablesByName, type Scheme } from '../theme.js';
import { calculate } from './arithmetic.js';

/** The value of another variable in the files. With `isNeeded`, its absence is a fault. */
type Lookup = (name: string, isNeeded?: boolean) => string | undefined;

const fromPalette = (version: 3 | 4, name: string) => dig(tailwindPalettes[version], [name]) as string | undefined;
const share = (text = ''): number => parseFloat(text) / (text.endsWith('%') ? 100 : 1);
const clamp = (value: number): number => Math.min(1, Math.max(0, value));
const toHsl = converter('hsl');

function withColor(text: string | undefined, change: (color: Color) => Color | undefined): string | undefined {
  const color = parseColor(text ?? '');
  const result = color && change(color);
  if (!result || Object.values(result).some(Number.isNaN)) return undefined;
  return (result.alpha ?? 1) < 1 ? formatRgb(result) : formatHex(result);
}

const lighten = (color: string, amount: number) =>
  withColor(color, (one) => ({ ...toHsl(one), l: clamp(toHsl(one).l + amount) }));
const fade = (color: string, amount: number) =>
  withColor(color, (one) => ({ ...one, alpha: clamp((one.alpha ?? 1) + amount) }));
const mix = (first: string, second: string, weight = '50%') =>
  withColor(first, (one) => {
    const other = parseColor(second ?? '');
    return other && interpolate([other, one])(clamp(parseFloat(weight) / 100));
  });

/** Tailwind's `colour / 50%`. */
function withOpacity(text: string, read: (color: string) => string | undefined): string | undefined {
  const [, name = text, opacity] = /^(.*[^ ]) ?\/ ?([\d.]+%?)$/.exec(text) ?? [];
  const color = read(name);
  return opacity ? withColor(color, (one) => ({ ...one, alpha: (one.alpha ?? 1) * share(opacity) })) : color;
}

/** The colour functions of Sass, Less and Tailwind that need no configuration. */
function call(name: string, [a = '', b, c]: string[], lookup: Lookup): string | undefined {
  const variable = (key: string) => lookup(key) ?? fromPalette(4, key.replace(/^--color-/, ''));
  switch (name.replace(/^color\.|-color$/, '')) {
    case 'var':
      return lookup(a) ?? (variablesByName.has(a) ? undefined : a.startsWith('--color-') ? variable(a) : undefined);
    case 'theme':
    case '--theme':
      return withOpacity(a.replace(/["']/g, ''), (path) => {
        const color = /^colors\.(.+)/
          .exec(path)?.[1]
          .replace(/[.[]/g, '-')
          .replace(/\]|-DEFAULT/g, '');
        return color ? (lookup(`--color-${color}`) ?? fromPalette(3, color)) : variable(path);
      });
    case '--alpha':
      return withOpacity(a, (color) => color);
    case '--spacing':
      return calculate(`${lookup('--spacing') ?? '0.25rem'} * ${a}`);
    case 'lighten':
      return lighten(a, parseFloat(b) / 100);
    case 'darken':
      return lighten(a, -parseFloat(b) / 100);
    case 'mix':
      return mix(a, b, c);
    case 'tint':
      return mix('white', a, b);
    case 'shade':
      return mix('black', a, b);
    case 'fade':
      return withColor(a, (one) => ({ ...one, alpha: clamp(parseFloat(b) / 100) }));
    case 'transparentize':
    case 'fadeout':
      return fade(a, -share(b));
    default:
      return undefined;
  }
}

/** Fills in `$name`, `@name`, `#{$name}` and `map.get($map, key)`. */
const fillPreprocessor = (text: string, lookup: Lookup): string =>
  text
    .replace(/map[.-]get\( ?([$][\w-]+)((?:, ?["']?[\w-]+["']?)+) ?\)/g, (_, map: string, keys: string) =>
      [map, ...keys.match(/[\w-]+/g)!].join('.'),
    )
    .replace(/@\{([\w-]+)\}/g, '@$1')
    .replace(/(?:\b[\w-]{1,50}\.(?=\$))?(\$[\w-]+(?:\.[\w-]+)*|@[\w-]+)/g, (_, name) => lookup(name, true) ?? '')
    .replace(/#\{([^{}]*)\}/g, '$1');

/** A stylesheet's value in one scheme, with the variables and the functions that can be worked out filled in. */
export function fillCss(value: string, scheme: Scheme, lookup: Lookup): string {
  const text = /[$@]/.test(value) && !/^["']|url\(/.test(value) ? fillPreprocessor(value, lookup) : value;
  if (!text.includes('(') || text.length > maxValueLength) return text;
  const lone = /^var\((--[\w-]+)\)$/.exec(text)?.[1];
  if (lone) return call('var', [lone], lookup) ?? text;
  if (/^\w+\([^()]*\)$/.test(text) && /^(rgb|hsl|ok)/.test(text)) return text;

  const print = (nodes: Node[], depth: number): string =>
    valueParser.stringify(nodes, (node) => {
      if (node.type !== 'function' || depth > 20) return undefined;
      const groups: Node[][] = [[]];
      for (const one of node.nodes) {
        if (one.type === 'div' && one.value === ',') groups.push([]);
        else groups.at(-1)!.push(one);
      }
      const fill = (group: Node[]): string => print(group, depth + 1).trim();
      if (node.value === 'light-dark' && groups.length === 2) return fill(groups[scheme === 'light' ? 0 : 1]);
      if (node.value === 'var') {
        const name = fill(groups[0]);
        const known = call('var', [name], lookup);
        if (known !== undefined) return known;
        const fallback = groups.length > 1 ? groups.slice(1).map(fill).join(', ') : undefined;
        return (!variablesByName.has(name) && fallback) || printRead({ name, fallback });
      }
      const parts = groups.map(fill);
      const result = call(node.value, parts, lookup) ?? `${node.value}(${parts.join(', ')})`;
      // Inside a colour, only a plain number can be measured.
      return (depth > 0 && node.value === 'calc' && !/r?em/.test(result) && calculate(result)) || result;
    });
  return print(valueParser(text).nodes, 0);
}

/** A variable that resolved CSS still reads, and that is neither in the files nor Lacquer's. */
export const missingRead = (text: string): string | undefined =>
  text.length > maxValueLength || !text.includes('var(')
    ? undefined
    : listReads(text).find((read) => !variablesByName.has(read.name))?.name;
