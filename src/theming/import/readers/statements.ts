import { ThemeError } from '../../error.js';
import { checkDepth } from '../../limits.js';

/** What `readStatements` calls. A block's handler gives the context of all that is inside it. */
export interface Visitor<Context> {
  block: (prelude: string, outer: Context) => Context;
  statement: (text: string, line: number, context: Context) => void;
}

const closers: Record<string, string> = { '(': ')', '[': ']', '{': '}', '#{': '}', '@{': '}' };

/** Where a quoted string or a bare URL ends, or -1 if it does not. */
function endOf(text: string, from: number, closer: string): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === closer) return at + 1;
    else if (text[at] === '\n' && closer !== ')') break;
  }
  return -1;
}

/** Splits CSS, SCSS or Less into blocks and statements, without comments, in one pass. */
export function readStatements<Context>(source: string, file: string, root: Context, visit: Visitor<Context>): void {
  const text = source.replace(/\r\n?/g, '\n');
  const blocks = [{ context: root, at: 0 }];
  const brackets: { closer: string; at: number }[] = [];
  // A "//" straight after a colon belongs to an address.
  const marks = /\/\*|(?<!:)\/\/|url\((?!\s{0,80}["'$@])|[#@]\{|\\[^]|["'()[\]{};]/gi;
  let [kept, from, start] = ['', 0, -1];
  let [line, nextBreak] = [1, text.indexOf('\n')];

  const fail = (problem: string, at: number): never => {
    throw new ThemeError(`This is not valid CSS: ${problem}.`, { file, line: text.slice(0, at).split('\n').length });
  };
  const keep = (to: number, next: number): void => {
    const piece = text.slice(from, to);
    const first = start < 0 ? piece.search(/\S/) : -1;
    if (first >= 0) start = from + first;
    if (start >= 0) kept += `${piece} `;
    from = next;
  };
  const take = (to: number): string => {
    keep(to, to + 1);
    for (; nextBreak >= 0 && nextBreak < start; line++) nextBreak = text.indexOf('\n', nextBreak + 1);
    const whole = kept.trim().replace(/\s{2,}|[\t\n]/g, ' ');
    [kept, start] = ['', -1];
    return whole;
  };
  const endStatement = (to: number): void => {
    const statement = take(to);
    if (statement) visit.statement(statement, line, blocks.at(-1)!.context);
  };

  for (let found = marks.exec(text); found; found = marks.exec(text)) {
    const { 0: mark, index: at } = found;
    if (mark === '/*' || mark === '//') {
      const end = text.indexOf(mark === '/*' ? '*/' : '\n', at + 2);
      if (end < 0 && mark === '/*') fail('a comment is not closed', at);
      marks.lastIndex = end < 0 ? text.length : end + (mark === '/*' ? 2 : 0);
      keep(at, marks.lastIndex);
    } else if (mark === '"' || mark === "'" || mark.length === 4) {
      const end = endOf(text, at + mark.length, mark.length === 4 ? ')' : mark);
      if (end < 0) fail('a quote or url() is not closed', at);
      marks.lastIndex = end;
    } else if (brackets.length === 0 && mark === ';') {
      endStatement(at);
    } else if (brackets.length === 0 && mark === '{') {
      checkDepth(blocks.push({ context: visit.block(take(at), blocks.at(-1)!.context), at }) - 1, file);
    } else if (brackets.length === 0 && mark === '}' && blocks.length > 1) {
      endStatement(at);
      blocks.pop();
    } else if (Object.hasOwn(closers, mark)) {
      checkDepth(brackets.push({ closer: closers[mark], at }), file);
    } else if (')]}'.includes(mark)) {
      const open = brackets.pop();
      if (open?.closer !== mark)
        fail(open ? `a "${open.closer}" is missing` : `"${mark}" closes nothing`, open?.at ?? at);
    }
  }
  if (brackets.length > 0) fail(`a "${brackets.at(-1)!.closer}" is missing`, brackets.at(-1)!.at);
  if (blocks.length > 1) fail('a "}" is missing', blocks.at(-1)!.at);
  endStatement(text.length);
}

/** The parts of a list between its outermost commas. */
export function splitCommas(list: string): string[] {
  const parts: string[] = [];
  let [depth, from] = [0, 0];
  for (const { 0: mark, index } of list.matchAll(/"[^"]{0,200}"|'[^']{0,200}'|[()[\],]/g)) {
    if (mark === '(' || mark === '[') depth++;
    else if (mark === ')' || mark === ']') depth--;
    else if (mark === ',' && depth === 0) {
      parts.push(list.slice(from, index).trim());
      from = index + 1;
    }
  }
  return [...parts, list.slice(from).trim()];
}
