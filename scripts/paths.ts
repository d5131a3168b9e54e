import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export function fromRoot(...parts: string[]): string {
  return path.resolve(root, ...parts);
}

/** The path from the project's root, with forward slashes on every system. */
export function projectPath(file: string): string {
  return path.relative(root, file).replaceAll(path.sep, '/');
}

/** Every file below `folder` whose name matches, as sorted absolute paths. */
export function listFiles(folder: string, pattern: RegExp): string[] {
  return fs
    .readdirSync(fromRoot(folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => pattern.test(file))
    .map((file) => fromRoot(folder, file))
    .sort();
}

export function listFamilies(): string[] {
  return fs.readdirSync(fromRoot('src/components')).sort();
}

export function listLocales(): string[] {
  return listFiles('src/locales', /\.ts$/).map((file) => path.basename(file, '.ts'));
}

export function read(file: string): string {
  return fs.readFileSync(fromRoot(file), 'utf8');
}

/** Leaves an unchanged file alone, so that watchers do not fire for nothing. */
export function write(file: string, text: string): void {
  const target = fromRoot(file);
  if (fs.existsSync(target) && read(target) === text) return;
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, text);
}
