import { createHash } from 'node:crypto';
import { compileModule, foundations, stylesheet, stylesheetName } from '../css/compile.ts';
import { listStylesheets, type Registry } from '../css/variables.ts';
import { write } from '../paths.ts';
import type { ClassesByFile } from './inline-classes.ts';
import { orderForGzip, privateShortener, splitOff } from './shrink.ts';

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

/** What a Button does not read and no release promised with it. Every other component brings `more.css` too. */
const more = /^--(color-chart-[6-8]|_dir)$/;

/** Writes each stylesheet, and the two that apps may import whole. */
export async function buildStyles(registry: Registry): Promise<ClassesByFile> {
  const taken = new Set<string>();
  const classesByFile: ClassesByFile = new Map();
  const sheets = new Map<string, string>();
  for (const file of listStylesheets()) {
    const name = stylesheetName(file);
    const { css, classes } = await compileModule(file, registry, shortNames(name, taken));
    sheets.set(name, css);
    classesByFile.set(file, classes);
  }

  const { tokens, base } = foundations();
  // A Button alone has the tightest limit, so its names are the shortest and the tokens' order suits it.
  const button = `${sheets.get('shared-button')}${sheets.get('shared-spinner')}`;
  const shorten = privateShortener([button, ...sheets.values()], [tokens, base]);
  const finish = (css: string): string => stylesheet(shorten(css));
  for (const [name, css] of sheets) write(`dist/css/${name}.css`, finish(css));

  const [[coreTokens, moreTokens], [coreBase, moreBase]] = [splitOff(tokens, more), splitOff(base, more)];
  write('dist/css/core.css', orderForGzip(stylesheet(coreTokens), finish(coreBase + button)));
  write('dist/css/base.css', stylesheet(coreBase));
  write('dist/css/more.css', stylesheet(moreTokens + moreBase));
  write('dist/css/tokens.css', stylesheet(tokens));
  write('dist/styles.css', finish([tokens, base, ...sheets.values()].join('\n')));
  write('dist/empty.js', 'export {};\n');
  return classesByFile;
}
