import { round } from '../color.js';
import { maxDepth } from '../limits.js';

interface Quantity {
  value: number;
  unit: string;
}

const unknown: Quantity = { value: NaN, unit: '' };

function combine(left: Quantity, operator: string, right: Quantity): Quantity {
  const inRem = ({ value, unit }: Quantity): Quantity => ({ value: unit === 'px' ? value / 16 : value, unit: 'rem' });
  const isSum = operator === '+' || operator === '-';
  if (left.unit && right.unit && left.unit !== right.unit) {
    return isSum && /^(pxrem|rempx)$/.test(left.unit + right.unit)
      ? combine(inRem(left), operator, inRem(right))
      : unknown;
  }
  const [a, b] = [left.value, right.value];
  const value = operator === '+' ? a + b : operator === '-' ? a - b : operator === '*' ? a * b : a / b;
  return { value, unit: operator === '/' && left.unit === right.unit ? '' : left.unit || right.unit };
}

const functions = new Map<string, (...values: number[]) => number>([
  ['(', (value) => value],
  ['calc(', (value) => value],
  ['round(', Math.round],
  ['roundto(', (value, places = 0) => Math.round(value * 10 ** places) / 10 ** places],
  ['floor(', Math.floor],
  ['ceil(', Math.ceil],
  ['abs(', Math.abs],
  ['min(', Math.min],
  ['max(', Math.max],
]);

/** Works out `4 * 2` or `calc(0.5rem - 2px)`, taking a rem as 16px. Anything else gives nothing. */
export function calculate(text: string): string | undefined {
  // "4 -2" is a list of two numbers, as in a shadow.
  if (text.length > 2000 || /[\w%)] +-[\d.]/.test(text)) return undefined;
  const parts = text.toLowerCase().match(/(\d+\.?\d*|\.\d+)([a-z]+|%)?|[a-z]+\(?|\S/g) ?? [];
  let at = 0;

  function operand(depth: number): Quantity {
    const part = parts[at++] ?? '';
    if (depth > maxDepth) return unknown;
    if (part === '-' || part === '+') return combine({ value: 0, unit: '' }, part, operand(depth + 1));
    const apply = functions.get(part);
    if (!apply) return { value: parseFloat(part), unit: part.replace(/^[\d.]+/, '') };
    const values = [sum(depth + 1)];
    while (parts[at] === ',' && ++at) values.push(sum(depth + 1));
    const { unit } = values[0];
    if (parts[at++] !== ')' || values.some((one) => one.unit && one.unit !== unit)) return unknown;
    return { value: apply(...values.map((one) => one.value)), unit };
  }
  const chain =
    (operators: string[], next: typeof operand) =>
    (depth: number): Quantity => {
      let left = next(depth);
      while (operators.includes(parts[at])) left = combine(left, parts[at++], next(depth));
      return left;
    };
  const sum = chain(['+', '-'], chain(['*', '/'], operand));

  const { value, unit } = sum(0);
  return at === parts.length && Number.isFinite(value) ? `${round(value, 6)}${unit}` : undefined;
}
