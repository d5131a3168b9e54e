import { useSyncExternalStore } from 'react';
import { weightOf } from '../../src/theming/dtcg-value.ts';
import { ThemeError } from '../../src/theming/error.ts';
import { checkSize } from '../../src/theming/limits.ts';

/** A font that the designer brought. */
export interface FontFile {
  /** The file's name. */
  name: string;
  family: string;
  /** Left out for a variable font, which then has all its weights. */
  weight?: number;
  isItalic: boolean;
  data: Blob;
}

const extension = /\.(woff2?|ttf|otf)$/i;

export const isFontFile = ({ name }: File): boolean => extension.test(name);

/** `AcmeSans-SemiBoldItalic.woff2` is Acme Sans, 600, italic. */
function describe(name: string): Omit<FontFile, 'data'> {
  const words = name
    .replace(extension, '')
    .replace(/\[.*\]|VariableFont.*/, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(semi|demi|extra|ultra)[ _-]/gi, '$1')
    .match(/[\p{L}\d]+/gu) ?? ['Font'];
  const weightIn = (word: string) => (/^[1-9]00$/.test(word) ? Number(word) : weightOf(word));
  const isStyle = (word: string) => weightIn(word) || /^(italic|oblique|variable|vf|wght|latin|webfont)$/i.test(word);
  const [first, ...rest] = words;
  return {
    name,
    family: [first, ...rest.filter((word) => !isStyle(word))]
      .map((one) => one[0].toUpperCase() + one.slice(1))
      .join(' '),
    weight: rest.some((word) => /^(variable|vf|wght)$/i.test(word)) ? undefined : rest.map(weightIn).find(Boolean),
    isItalic: rest.some((word) => /^(italic|oblique)$/i.test(word)),
  };
}

/** Throws unless the browser can draw with the file. */
export async function readFont(file: File): Promise<FontFile> {
  checkSize(file.size, file.name);
  try {
    const bytes = await file.arrayBuffer();
    await new FontFace('trial', bytes).load();
    return { ...describe(file.name), data: new Blob([bytes]) };
  } catch {
    throw new ThemeError('This is damaged, or is not a WOFF2, WOFF, TTF or OTF font.', { file: file.name });
  }
}

/** The rule that loads the font from an address. */
export function fontFace({ family, weight, isItalic }: FontFile, url: string): string {
  const lines = [
    `font-family: '${family}'`,
    `src: url("${url}")`,
    weight && `font-weight: ${weight}`,
    isItalic && 'font-style: italic',
    'font-display: swap',
  ];
  return `@font-face {\n${lines.map((line) => (line ? `  ${line};\n` : '')).join('')}}\n`;
}

const settled = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** Fonts are too large for local storage. */
async function inDatabase<Result>(act: (store: IDBObjectStore) => Result): Promise<Result> {
  const opening = indexedDB.open('lacquer-fonts', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore('files', { keyPath: 'name' });
  const database = await settled(opening);
  const transaction = database.transaction('files', 'readwrite');
  const result = act(transaction.objectStore('files'));
  database.close();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(result);
    transaction.onabort = () => reject(transaction.error);
  });
}

let files: readonly FontFile[] = [];
const listeners = new Set<() => void>();
const otherPages = new BroadcastChannel('lacquer-fonts');

function add(added: FontFile[]): void {
  if (added.length === 0) return;
  files = [...files.filter((old) => !added.some(({ name }) => name === old.name)), ...added];
  for (const listener of listeners) listener();
}

/** Offers the fonts to every page of the site. The result says whether they will outlast a reload. */
export async function keepFonts(fonts: FontFile[]): Promise<boolean> {
  add(fonts);
  otherPages.postMessage(fonts);
  return inDatabase((store) => fonts.map((font) => store.put(font))).then(Boolean, () => false);
}

export const fontFiles = (): readonly FontFile[] => files;

export function onFontFiles(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useFontFiles = (): readonly FontFile[] => useSyncExternalStore(onFontFiles, fontFiles);

otherPages.onmessage = ({ data }) => add(data);
inDatabase((store) => store.getAll()).then(
  ({ result }) => add(result),
  // Blocked storage holds no fonts.
  () => undefined,
);
