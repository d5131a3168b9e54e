import { printParseErrorCode, visit } from 'jsonc-parser';
import { ThemeError } from '../../error.js';
import { checkDepth } from '../../limits.js';
import type { JsonObject } from '../../object.js';

/** Whether the text, past any comments, opens an object or an array. `[data-theme]` opens a stylesheet. */
export function looksLikeJson(text: string): boolean {
  const skip = /\s+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
  let at = 0;
  while (skip.test(text)) at = skip.lastIndex;
  return text[at] === '{' || (text[at] === '[' && !/^[a-z]/i.test(text[at + 1] ?? ''));
}

/** Parses JSON that may have comments and trailing commas. Objects have no prototype, so any key is only a key. */
export function parseJson(text: string, file: string, note: (text: string) => void = () => {}): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | JsonObject)[] = [root];
  let key = '';
  const add = (value: unknown): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (node: unknown[] | JsonObject): void => {
    add(node);
    checkDepth(open.push(node) - 1, file);
  };
  visit(
    text,
    {
      onObjectBegin: () => begin(Object.create(null)),
      onArrayBegin: () => begin([]),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, _offset, _length, line) {
        key = name;
        if (name in open.at(-1)!)
          note(new ThemeError('is there twice; the last one is used.', { file, line: line + 1, token: name }).message);
      },
      onError(code, _offset, _length, line, column) {
        const problem = printParseErrorCode(code)
          .replace(/(?<=.)[A-Z]/g, ' $&')
          .toLowerCase();
        throw new ThemeError(`This is not valid JSON: ${problem} at column ${column + 1}.`, { file, line: line + 1 });
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}
