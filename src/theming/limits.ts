import { quote, ThemeError } from './error.js';

export const maxBytes = 10 * 1024 * 1024;
export const maxDepth = 100;

/** The version of everything that we write: CSS, tokens and links. */
export const formatVersion = 1;

export function checkSize(bytes: number, file?: string): void {
  if (bytes > maxBytes) throw new ThemeError('This is over the limit of 10 MB.', { file });
}

export function checkDepth(depth: number, file?: string): void {
  if (depth > maxDepth) throw new ThemeError(`This is nested more than ${maxDepth} levels deep.`, { file });
}

export function checkVersion(version: unknown, file?: string): void {
  if (version === formatVersion) return;
  throw new ThemeError(
    typeof version === 'number' && version > formatVersion
      ? `This theme is in format version ${version}, and this Lacquer reads up to version ${formatVersion}. Update lacquer-ui.`
      : `This theme has the unknown format version ${quote(version)}.`,
    { file },
  );
}
