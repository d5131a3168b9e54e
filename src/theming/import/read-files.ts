import { ThemeError } from '../error.js';
import { textOf, type ThemeFile } from '../file.js';
import { dig, isObject } from '../object.js';
import { extension } from '../to-tokens.js';
import { readCss, readRegistryItem } from './css.js';
import { looksLikeJson, parseJson } from './json.js';
import { readOwnTokens } from './own-tokens.js';
import { isResolver, readResolver } from './resolver.js';
import { readMaterial, readTokenFile, schemesByThemes } from './token-file.js';
import { baseName, segmentsOf, type TokenSet } from './token.js';

/** Text copied from a web page or a chat may have no-break spaces, and a Markdown fence around it. */
function unpaste(text: string): string {
  const plain = text.replaceAll('\u00a0', ' ').trimEnd();
  return plain.startsWith('```') && plain.endsWith('```') ? plain.slice(0, -3).replace(/^.*/, '') : plain;
}

/** Tells each file's format from its content, and reads it into sets of tokens. */
export function readFiles(files: readonly ThemeFile[], note: (text: string) => void): TokenSet[] {
  const parsed = files.map((one) => {
    const text = unpaste(textOf(one));
    if (text.trim() === '') throw new ThemeError('This file is empty.', { file: one.name });
    const isJson = looksLikeJson(text) || (/\.json[c5]?$/i.test(one.name) && !text.includes('--'));
    return { file: one.name, text, document: isJson ? parseJson(text, one.name, note) : undefined };
  });
  const documents = new Map(parsed.map(({ file, document }) => [file, document]));

  let budget = parsed.reduce((sum, { text }) => sum + text.length, 100_000);
  const spend = (file: string): void => {
    if (budget-- < 0) throw new ThemeError('Its $extends or $ref multiply into too many tokens.', { file });
  };

  const used = new Set<string>();
  const resolved = new Map(
    parsed.flatMap(({ file, document }) =>
      isResolver(document)
        ? [[file, readResolver(document, { file, spend, root: document }, documents, used)] as const]
        : [],
    ),
  );
  // Tokens Studio can also save a folder: a file for each set, beside these two.
  const isIndex = (file: string): boolean => /^\$(themes|metadata)$/.test(baseName(file));
  const byThemes = schemesByThemes(parsed.find(({ file }) => baseName(file) === '$themes')?.document);

  function read(file: string, text: string, document: unknown): TokenSet[] {
    if (document === undefined) return readCss(text, file);
    if (!isObject(document)) return [];
    const source = { file, spend, root: document };
    if (dig(document, ['$extensions', extension]) !== undefined) return readOwnTokens(document, source);
    if (isObject(document.cssVars)) {
      if (document.css) note(`${file}: The rules under "css" are not variables, and were not imported.`);
      return readRegistryItem(document.cssVars, file);
    }
    if (typeof dig(document, ['schemes', 'light', 'primary']) === 'string') return readMaterial(document, source);
    const name = baseName(file);
    return readTokenFile(document, source, byThemes(`${segmentsOf(file).at(-2)}/${name}`) ?? byThemes(name));
  }

  return parsed.flatMap(({ file, text, document }) => {
    if (resolved.has(file)) return resolved.get(file)!;
    if (used.has(file) || isIndex(file)) return [];
    const sets = read(file, text, document);
    // An empty theme of ours still has its two schemes.
    if (sets.some((set) => set.tokens.length > 0 || set.scheme === 'dark')) return sets;
    throw new ThemeError('This has no design tokens or CSS variables.', { file });
  });
}
