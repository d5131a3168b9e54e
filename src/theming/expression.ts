/** A word, number or operator of a CSS value, or a function with what is between its brackets. */
export type Term = string | { name: string; terms: Term[] };

const token = /[\w-]*\(|#\w+|[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?[%a-z]*|[\w-]+|\S/gi;

/** Unlike `postcss-value-parser`, this tells each operator of a `calc()` from its operands, wherever it stands. */
export function parseTerms(value: string): Term[] {
  const open: Term[][] = [[]];
  for (const [text] of value.matchAll(token)) {
    const terms = open.at(-1)!;
    if (text.endsWith('(')) {
      open.push([]);
      terms.push({ name: text.slice(0, -1).toLowerCase(), terms: open.at(-1)! });
    } else if (text === ')' && open.length > 1) open.pop();
    else terms.push(text.startsWith('--') ? text : text.toLowerCase());
  }
  return open[0];
}

export const printTerm = (term: Term): string =>
  typeof term === 'string' ? term : `${term.name}(${term.terms.map(printTerm).join(' ')})`;

export function splitTerms(terms: Term[], separator = ','): Term[][] {
  const parts: Term[][] = [[]];
  for (const term of terms) {
    if (term === separator) parts.push([]);
    else parts.at(-1)!.push(term);
  }
  return parts;
}

const functions = new Map<string, (...values: number[]) => number>([
  ['', (value) => value],
  ['calc', (value) => value],
  ['clamp', (least, value, most) => Math.max(least, Math.min(value, most))],
  ...(['min', 'max', 'abs', 'sign', 'pow', 'sqrt'] as const).map((name) => [name, Math[name]] as const),
]);

/** Works out a sum. `operand` gives the value of a number or a keyword; what is unknown comes to `NaN`. */
export function calculate(terms: Term[], operand: (word: string) => number): number {
  const valueOf = (term: Term | undefined): number =>
    typeof term === 'object'
      ? (functions.get(term.name)?.(...splitTerms(term.terms).map((part) => calculate(part, operand))) ?? NaN)
      : operand(term ?? '');
  let [sum, product] = [0, valueOf(terms[0])];
  for (let at = 1; at < terms.length; at += 2) {
    const [operator, value] = [terms[at], valueOf(terms[at + 1])];
    if (operator === '*') product *= value;
    else if (operator === '/') product /= value;
    else if (operator === '+' || operator === '-') [sum, product] = [sum + product, operator === '+' ? value : -value];
    else return NaN;
  }
  return sum + product;
}
