import { ThemeError } from './error.js';
import { checkSize, maxBytes } from './limits.js';

/** A file to import. The name shows in messages, finds a resolver's sources, and may tell light from dark. */
export interface ThemeFile {
  /** The file's name or path. */
  name: string;
  /** Its content. */
  text: string;
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'utf-16be' : 'utf-8';
}

/** Reads a file's bytes as UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeFile(name: string, data: ArrayBuffer | Uint8Array): ThemeFile {
  checkSize(data.byteLength, name);
  const bytes = new Uint8Array(data);
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9) {
    throw new ThemeError('This is a ZIP archive. Unpack it, and give the files inside.', { file: name });
  }
  try {
    return { name, text: new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes) };
  } catch {
    throw notText(name);
  }
}

const notText = (file: string) => new ThemeError('This is not UTF-8 or UTF-16 text. Save it as UTF-8.', { file });

/** The text, within the size limit and without a byte-order mark. */
export function textOf(file: ThemeFile): string {
  if (typeof file?.name !== 'string' || typeof file.text !== 'string')
    throw new ThemeError('A file is { name, text }, both strings.');
  const { name, text } = file;
  checkSize(text.length, name);
  if (text.length * 3 > maxBytes) checkSize(new TextEncoder().encode(text).length, name);
  // UTF-16 that was read as UTF-8, as `File.text()` does, has a zero beside each ASCII character.
  const marked = text.replace(/^(\uFEFF+|\uFFFD\uFFFD|ÿþ|þÿ|ï»¿)/, '');
  if (!marked.includes('\0')) return marked;
  const misread = /^(?:[^\0]\0){2}/.test(marked) ? /([ -~\t\n\r])\0/g : /\0([ -~\t\n\r])/g;
  if (marked.replace(misread, '') !== '') throw notText(name);
  return marked.replaceAll('\0', '');
}
