import path from 'node:path';
import { stylesheetName } from '../css/compile.ts';
import { projectPath } from '../paths.ts';

/** The built class names of each CSS module, by its path. */
export type ClassesByFile = Map<string, Record<string, string>>;

/**
 * Replaces a module's CSS modules with their class names, so that an app gets no table of unused ones.
 * An ES module imports the stylesheets instead. The types allow any class name, so a misspelt one is caught here.
 */
export function inlineClasses(file: string, source: string, classesByFile: ClassesByFile, withCss: boolean): string {
  let result = source;
  let shared = ['core', 'base'];
  for (const [statement, binding, specifier] of source.matchAll(/^import (\w+) from '(.+\.module\.css)';$/gm)) {
    const stylesheet = path.resolve(path.dirname(file), specifier);
    const classes = classesByFile.get(stylesheet) ?? {};
    const name = stylesheetName(stylesheet);
    const more = name === 'shared-button' || name === 'shared-spinner' ? [] : ['more'];
    // Before version 8, Vite's pre-bundler keeps a stylesheet only if the specifier itself ends in `.css`.
    const imports = withCss ? [...shared, ...more, name].map((one) => `import '#css/${one}.css';`) : [];
    shared = [];
    // The table stays for a computed name, as in `styles[variant]`. Where nothing reads it, bundlers drop it.
    result = result
      .replace(statement, `${imports.join('')}const ${binding} = ${JSON.stringify(classes)};`)
      .replace(new RegExp(`(?<![\\w./-])${binding}\\.(\\w+)`, 'g'), (_access, local: string) => {
        if (!classes[local]) throw new Error(`${projectPath(file)}: ${specifier} has no class "${local}".`);
        return JSON.stringify(classes[local]);
      });
  }
  return result;
}
