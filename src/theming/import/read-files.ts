import { ThemeError } from '../error.js';
import { textOf, type ThemeFile } from '../file.js';
import { decodeTheme } from '../link.js';
import { dig, isObject } from '../object.js';
import { schemes } from '../theme.js';
import { extension } from '../to-tokens.js';
import { readCss } from './readers/css.js';
import { figmaCollections, readFigma } from './readers/figma.js';
import { looksLikeJson, parseJson } from './readers/json.js';
import { isMaterial, readMaterial } from './readers/material.js';
import { readOwnCss } from './readers/own-css.js';
import { readOwnTokens } from './readers/own-tokens.js';
import { readRegistry, registryItems } from './readers/registry.js';
import { isResolver, readResolver } from './readers/resolver.js';
import { modesByThemes, readTokenFile } from './readers/token-file.js';
import { baseName, isSchemeName, schemeNamed, segmentsOf, type Mode, type Note, type TokenSet } from './token.js';

/** Text copied from a web page or a chat may have no-break spaces, and a Markdown fence around it. */
function unpaste(text: string): string {
  const plain = text.replaceAll('\u00a0', ' ').trimEnd();
  return plain.startsWith('```') && plain.endsWith('```') ? plain.slice(0, -3).replace(/^.*/, '') : plain;
}

/** The theme in a studio link, still encoded. */
export const linkedTheme = (text: string): string | undefined =>
  /^\s*(?:<?(?:https?|file):[^\s#]*)?#theme=([^\s&>]*)\S*$/i.exec(text.slice(0, 100_000))?.[1];

function readLink(encoded: string, file: string): TokenSet[] {
  const theme = decodeTheme(encoded);
  return schemes.map((scheme) => ({
    name: scheme,
    syntax: 'css',
    declared: scheme,
    modes: [{ name: scheme, axis: '' }],
    tokens: Object.entries(theme[scheme]).map(([name, value]) => ({ name, value, file, variable: name, css: value })),
  }));
}

/** A file that is named for a scheme, or lies in such a folder, is a mode, unless it has both schemes itself. */
function placeByName(sets: TokenSet[], file: string, isNameShared: boolean): TokenSet[] {
  const [folder = '', name] = [segmentsOf(file).at(-2), baseName(file)];
  const label = isSchemeName(folder) && !schemeNamed(name) ? folder : isNameShared ? `${folder} ${name}` : name;
  const hasSchemes = sets.some((set) => set.modes?.some((mode) => schemeNamed(mode.name)));
  if (!schemeNamed(isSchemeName(folder) ? label : name) || hasSchemes) return sets;
  return sets.map((set) => (set.modes || set.isAside ? set : { ...set, modes: [{ name: label }] }));
}

/** Tells each file's format from its content, and reads it into sets of tokens. */
export function readFiles(files: readonly ThemeFile[], note: Note): TokenSet[] {
  const parsed = files.map((one) => {
    const text = unpaste(textOf(one));
    if (text.trim() === '') throw new ThemeError('This file is empty.', { file: one.name });
    const isJson = looksLikeJson(text) || (/\.json[c5]?$/i.test(one.name) && !text.includes('--'));
    return { file: one.name, text, document: isJson ? parseJson(text, one.name, note) : undefined };
  });
  const documents = new Map(parsed.map(({ file, document }) => [file, document]));

  let budget = parsed.reduce((sum, { text }) => sum + text.length / 4, 100_000);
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
  const byThemes = modesByThemes(parsed.find(({ file }) => baseName(file) === '$themes')?.document);
  function themesOf(file: string): Mode[] | undefined {
    const path = [...segmentsOf(file).slice(0, -1), baseName(file)];
    return path.map((_, from) => byThemes.get(path.slice(from).join('/'))).find(Boolean);
  }

  function read(file: string, text: string, document: unknown): TokenSet[] {
    if (document === undefined) {
      const link = linkedTheme(text);
      return link === undefined ? (readOwnCss(text, file) ?? readCss(text, file)) : readLink(link, file);
    }
    const source = { file, spend, root: document };
    const items = registryItems(document);
    if (items.length > 0) return readRegistry(items, file, note);
    const collections = figmaCollections(document);
    if (collections.length > 0) return readFigma(collections, source);
    if (!isObject(document)) return [];
    if (document.error === true || typeof document.err === 'string')
      throw new ThemeError('This is an error reply, and has no design tokens.', { file });
    if (dig(document, ['$extensions', extension]) !== undefined) return readOwnTokens(document, source);
    // Tokens Studio's oldest files keep their sets under `values`.
    if (isObject(document.values) && 'version' in document)
      return readTokenFile({ ...document.values, $themes: document.$themes }, source);
    return isMaterial(document) ? readMaterial(document, source) : readTokenFile(document, source, themesOf(file));
  }

  const names = parsed.map(({ file }) => baseName(file));
  return parsed.flatMap(({ file, text, document }, index) => {
    if (resolved.has(file)) return resolved.get(file)!;
    if (used.has(file) || isIndex(file)) return [];
    const sets = read(file, text, document);
    // An empty theme of ours still has its two schemes.
    if (sets.some((set) => set.tokens.length > 0) || schemes.every((one) => sets.some((set) => set.declared === one)))
      return placeByName(sets, file, names.indexOf(names[index]) !== names.lastIndexOf(names[index]));
    if (parsed.length === 1) throw new ThemeError('This has no design tokens or CSS variables.', { file });
    note(`${file}: This has no design tokens or CSS variables.`);
    return [];
  });
}
