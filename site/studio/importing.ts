import { decodeFile, importTheme, ThemeError, type ImportThemeResult, type ThemeFile } from 'lacquer-ui/theming';
import { checkSize } from '../../src/theming/limits.ts';
import { emptyTheme, withChanges } from './edits.ts';
import type { Imported, Origin } from './storage.ts';
import { changeTheme } from './store.ts';

export async function readFile(file: File): Promise<ThemeFile> {
  checkSize(file.size, file.name);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new ThemeError('This cannot be read. If it is a folder, give the files inside.', { file: file.name });
  });
  return decodeFile(file.name, bytes);
}

/** Replaces the theme with what the files hold. Files in which no role is matched leave it as it is. */
export function startFromFiles(files: ThemeFile[]): void {
  const result = importTheme(files);
  const isEmpty = !result.matched || Object.keys({ ...result.theme.light, ...result.theme.dark }).length === 0;
  if (isEmpty && result.leftover.length === 0) throw new ThemeError('No tokens or variables were found.');
  changeTheme((current) => (isEmpty ? current : result.theme), { origin: { imported: { files, map: {}, result } } });
}

/** Imports again with other files, variants or assignments, keeping the edits made since. */
export function reimport(origin: Origin, changes: Partial<Pick<Imported, 'files' | 'map' | 'variant'>>): void {
  const before = origin.imported!;
  const { files, map, variant } = { ...before, ...changes };
  const result = importTheme(files, { map, variant });
  const applied = ({ matched, theme }: ImportThemeResult) => (matched ? theme : emptyTheme);
  changeTheme((current) => withChanges(current, applied(before.result), applied(result)), {
    origin: { ...origin, imported: { files, map, variant, result } },
  });
}
