import { createHash } from 'node:crypto';
import { compileModule, foundations, stylesheet, stylesheetName } from '../css/compile.ts';
import { listStylesheets, type Registry } from '../css/variables.ts';
import { write } from '../paths.ts';
import type { ClassesByFile } from './inline-classes.ts';

/** Class names are private, so they are short: `lq`, the file's hash, the class's number. */
function shortNames(name: string, taken: Set<string>): (local: string) => string {
  const hash = createHash('sha256').update(name).digest().readUInt32BE();
  let offset = 0;
  const code = (): string => ((hash + offset) % 36 ** 2).toString(36).padStart(2, '0');
  while (taken.has(code())) offset += 1;
  taken.add(code());
  const locals: string[] = [];
  return (local) => {
    if (!locals.includes(local)) locals.push(local);
    return `lq-${code()}${locals.indexOf(local).toString(36)}`;
  };
}

/** Writes each stylesheet, and the two that apps may import whole. */
export async function buildStyles(registry: Registry): Promise<ClassesByFile> {
  const { tokens, base } = foundations();
  write('dist/css/tokens.css', stylesheet(tokens));
  write('dist/css/base.css', stylesheet(base));
  write('dist/empty.js', 'export {};\n');

  const all = [tokens, base];
  const taken = new Set<string>();
  const classesByFile: ClassesByFile = new Map();
  for (const file of listStylesheets()) {
    const name = stylesheetName(file);
    const { css, classes } = await compileModule(file, registry, shortNames(name, taken));
    write(`dist/css/${name}.css`, stylesheet(css));
    all.push(css);
    classesByFile.set(file, classes);
  }
  write('dist/styles.css', stylesheet(all.join('\n')));
  return classesByFile;
}
