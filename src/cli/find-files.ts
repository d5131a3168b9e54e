import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { ThemeError } from '../theming/error.js';

const checked = /(?<!\.min|\.d)\.(p?css|scss|less|[cm]?[jt]s|[jt]sx)$/i;

/** Tells whether a `.gitignore` in the file's folder, or above it in its repository, leaves the file out. */
function gitIgnore(): (file: string) => boolean {
  const known = new Map<string, [folder: string, rules: Ignore][]>();
  function rulesFor(folder: string): [string, Ignore][] {
    if (known.has(folder)) return known.get(folder)!;
    const parent = path.dirname(folder);
    const all = parent === folder || fs.existsSync(path.join(folder, '.git')) ? [] : [...rulesFor(parent)];
    const own = path.join(folder, '.gitignore');
    if (fs.statSync(own, { throwIfNoEntry: false })?.isFile())
      all.unshift([folder, ignore().add(fs.readFileSync(own, 'utf8'))]);
    known.set(folder, all);
    return all;
  }
  return (file) =>
    rulesFor(path.dirname(path.resolve(file)))
      .map(([folder, rules]) => rules.test(path.relative(folder, file)))
      .find(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}

/** Splits a glob into the folder that it starts from and the rest. A folder such as `app/[id]` is not a pattern. */
function splitGlob(glob: string): [folder: string, pattern: string] {
  const steps = glob.split(path.sep === '/' ? '/' : /[\\/]/);
  const folderAt = (count: number): string => steps.slice(0, count).join('/') || (count > 0 ? '/' : '.');
  let count = 0;
  while (count < steps.length - 1 && fs.existsSync(folderAt(count + 1))) count += 1;
  return [folderAt(count), steps.slice(count).join('/')];
}

/** The files that names, folders and globs stand for, each once. What is named is read even if git ignores it. */
export function findFiles(names: string[]): string[] {
  const isIgnored = gitIgnore();
  function expand(name: string): string[] {
    const exists = fs.existsSync(name);
    if (name === '-' || (exists ? !fs.statSync(name).isDirectory() : !isDynamicPattern(name))) return [name];
    const [folder, pattern] = exists ? [name, '**/*'] : splitGlob(name);
    const isNamedAnyway = isIgnored(path.join(folder, '_'));
    const files = globSync(pattern, { cwd: folder, ignore: '**/node_modules/**' })
      .map((file) => path.join(folder, file))
      .filter((file) => checked.test(file) && (isNamedAnyway || !isIgnored(file)));
    if (files.length === 0) throw new ThemeError('No stylesheet or script was found there.', { file: name });
    return files.sort();
  }
  return [...new Map(names.flatMap(expand).map((file) => [path.resolve(file), file])).values()];
}
