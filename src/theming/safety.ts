import { maxDepth } from './limits.js';

export const maxValueLength = 2000;

/** Names that start with `--lacquer-` are the wiring of our own stylesheets. */
export const isVariableName = (name: string): boolean => /^--(?!lacquer-)[\w-]{1,200}$/.test(name);

/** Whether every quote and bracket is closed. An open one would swallow what follows. */
export function isBalanced(text: string): boolean {
  const closers: string[] = [];
  for (const [mark] of text.matchAll(/"[^"]*"|'[^']*'|["'()[\]]/g)) {
    if (mark === '(' || mark === '[') closers.push(mark === '(' ? ')' : ']');
    else if (mark.length === 1 && closers.pop() !== mark) return false;
    if (closers.length > maxDepth) return false;
  }
  return closers.length === 0;
}

/** Why a value may not be written into a stylesheet. Backslashes are refused, so no escape can spell the rest. */
export function unsafeReason(value: unknown): string | undefined {
  if (typeof value !== 'string') return 'has a value that is not a string';
  if (value.trim() === '') return 'has an empty value';
  if (value.length > maxValueLength) return `has a value of over ${maxValueLength} characters`;
  if (/(url|src|image|image-set|cross-fade|element|paint|expression|attr)\s*\(/i.test(value)) {
    return 'has a value that could load a URL';
  }
  if (/[;{}<>!@\\\p{Cc}]|\/\*|\*\/|--lacquer-/u.test(value)) return 'has a value that could leave its declaration';
  return isBalanced(value) ? undefined : 'has a value with an open quote or bracket';
}
