import { compileModule, foundations, stylesheet, stylesheetName, type CompiledModule } from '../css/compile.ts';
import { listStylesheets, type Registry } from '../css/variables.ts';
import { write } from '../paths.ts';
import type { ClassesByFile } from './inline-classes.ts';
import { classShortener, privateShortener } from './short-names.ts';
import { orderForGzip, orderSheets, splitOff } from './shrink.ts';

/** What a Button does not read and no release promised with it. Every other component brings `more.css` too. */
const more = /^--(color-chart-[6-8]|_dir)$/;

/** Writes each stylesheet, and the two that apps may import whole. */
export async function buildStyles(registry: Registry): Promise<ClassesByFile> {
  const modules = new Map<string, CompiledModule>();
  for (const file of listStylesheets()) modules.set(file, await compileModule(file, registry));
  const sheets = new Map([...modules].map(([file, { css }]) => [stylesheetName(file), css]));

  const { tokens, base } = foundations();
  // A Button alone has the tightest limit, so its names are the shortest and the tokens' order suits it.
  const button = `${sheets.get('shared-button')}${sheets.get('shared-spinner')}`;
  const all = orderSheets([...sheets.values()], tokens + base);
  const shortenClasses = classShortener([button, ...all]);
  const shortenPrivates = privateShortener([button, ...all], [tokens, base]);
  const finish = (css: string): string => stylesheet(shortenClasses(shortenPrivates(css)));
  for (const [name, css] of sheets) write(`dist/css/${name}.css`, finish(css));

  const [[coreTokens, moreTokens], [coreBase, moreBase]] = [splitOff(tokens, more), splitOff(base, more)];
  write('dist/css/core.css', orderForGzip(stylesheet(coreTokens), finish(coreBase + button)));
  write('dist/css/base.css', stylesheet(coreBase));
  write('dist/css/more.css', stylesheet(moreTokens + moreBase));
  write('dist/css/tokens.css', stylesheet(tokens));
  write('dist/styles.css', finish([tokens, base, ...all].join('\n')));
  write('dist/empty.js', 'export {};\n');
  return new Map(
    [...modules].map(([file, { classes }]) => [file, JSON.parse(shortenClasses(JSON.stringify(classes)))]),
  );
}
