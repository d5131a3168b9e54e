import { createHash } from 'node:crypto';
import path from 'node:path';
import { compileModule, foundations, stylesheet, stylesheetName } from '../css/compile.ts';
import { listStylesheets, type Registry } from '../css/variables.ts';
import { listFiles, projectPath, read, write } from '../paths.ts';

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

/** The types allow any class name, so a misspelt one is caught here. */
function checkClassUse(classesByFile: Map<string, Record<string, string>>): void {
  for (const file of listFiles('src', /\.tsx?$/)) {
    const source = read(file);
    for (const [, binding, specifier] of source.matchAll(/^import (\w+) from '(.+\.module\.css)'/gm)) {
      const classes = classesByFile.get(path.resolve(path.dirname(file), specifier)) ?? {};
      for (const [, local] of source.matchAll(new RegExp(`(?<![\\w./-])${binding}\\.(\\w+)`, 'g'))) {
        if (!classes[local]) throw new Error(`${projectPath(file)}: ${specifier} has no class "${local}".`);
      }
    }
  }
}

/** Writes each stylesheet, the module that imports it, and the two that apps may import whole. */
export async function buildStyles(registry: Registry): Promise<void> {
  const { tokens, base } = foundations();
  write('dist/css/tokens.css', stylesheet(tokens));
  write('dist/css/base.css', stylesheet(base));
  write('dist/empty.js', 'export {};\n');

  const all = [tokens, base];
  const taken = new Set<string>();
  const classesByFile = new Map<string, Record<string, string>>();
  for (const file of listStylesheets()) {
    const name = stylesheetName(file);
    const { css, classes } = await compileModule(file, registry, shortNames(name, taken));
    const module = `${projectPath(file)
      .replace('src/', '')
      .replace(/\.module\.css$/, '')}.classes.js`;
    const imports = ['tokens', 'base', name].map((one) => `import '#css/${one}';\n`).join('');
    write(`dist/css/${name}.css`, stylesheet(css));
    write(`dist/${module}`, `${imports}export default ${JSON.stringify(classes)};\n`);
    write(`dist/cjs/${module}`, `module.exports = ${JSON.stringify(classes)};\n`);
    all.push(css);
    classesByFile.set(file, classes);
  }
  write('dist/styles.css', stylesheet(all.join('\n')));
  checkClassUse(classesByFile);
}
