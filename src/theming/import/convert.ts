import { round } from '../color.js';
import { dtcgToCss, fontList, weightOf } from '../dtcg-value.js';
import { dig } from '../object.js';
import { maxValueLength } from '../safety.js';
import { variablesByName } from '../theme.js';
import { calculate } from './arithmetic.js';
import { expandRgba } from './studio-color.js';

const bareHsl = /^-?[\d.]+(deg)?,? [\d.]+%,? [\d.]+%( ?\/ ?[\d.]+%?)?$/;
const bareRgb = /^\d{1,3},? \d{1,3},? \d{1,3}$/;

/** A resolved value as CSS, as far as that can be told without knowing the variable. */
export function toText(value: unknown): string | undefined {
  const whole = dtcgToCss(value);
  if (whole === undefined || whole.length > maxValueLength) return whole;
  if (/^#[\da-f]+$/i.test(whole)) return whole.toLowerCase().replace(/^(#.{6})ff$/, '$1');
  if (/^[\w.]+$/.test(whole)) return whole;
  const text = expandRgba(whole.replace(/\s+/g, ' ').replace(/\( /g, '(').replace(/ \)/g, ')'));
  return bareHsl.test(text) ? `hsl(${text})` : text.replace(/#[\da-f]{3,8}\b/gi, (hex) => hex.toLowerCase());
}

function toLength(text: string, name: string): string {
  const result = calculate(text) ?? text;
  if (name.includes('radius') && result.startsWith('-')) return '0px';
  if (name.includes('line-height') && /^[\d.]+%?$/.test(result)) {
    const ratio = parseFloat(result) / (result.endsWith('%') ? 100 : 1);
    if (ratio < 4) return `${round(ratio)}em`;
  }
  return result.replace(/(?<=^| )-?[\d.]+(?= |$)/g, (number) => (result.includes('(') ? number : `${number}px`));
}

function toNumber(text: string, name: string): string {
  const number = parseFloat(text);
  // Figma counts opacity from 0 to 100.
  if (/^[\d.]+%$/.test(text) || (name.includes('opacity') && /^[\d.]+$/.test(text) && number > 1))
    return String(round(number / 100));
  return String(weightOf(text) ?? text);
}

/** The part of a typography token that a variable wants. */
function typographyPart(name: string): string {
  if (name.includes('weight')) return 'fontWeight';
  if (name.includes('line-height')) return 'lineHeight';
  return variablesByName.get(name)?.kind === 'font' ? 'fontFamily' : 'fontSize';
}

/** A resolved value as CSS for one variable, whose kind decides what a bare number means. */
export function convert(value: unknown, name: string): string | undefined {
  const text = toText(dig(value, [typographyPart(name)]) ?? value);
  if (text === undefined || text.length > maxValueLength) return text;
  switch (variablesByName.get(name)?.kind) {
    case 'color':
      return bareRgb.test(text) ? `rgb(${text})` : text.toLowerCase();
    case 'length':
      return toLength(text, name);
    case 'time':
      return /^[\d.]+$/.test(text) ? `${text}ms` : text;
    case 'number':
      return toNumber(text, name);
    case 'font':
      return fontList(text);
    default:
      return text;
  }
}
