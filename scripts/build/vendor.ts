import path from 'node:path';
import { build } from 'vite';
import { fromRoot, read } from '../paths.ts';

const name = 'jsonc-parser';

/**
 * jsonc-parser's entry for Node is UMD, whose `require` calls a bundler cannot follow, and Node cannot
 * load its ES modules. So we ship a copy that is one file.
 */
export async function buildVendored(): Promise<void> {
  for (const [format, folder] of [
    ['es', 'dist'],
    ['cjs', 'dist/cjs'],
  ] as const) {
    await build({
      configFile: false,
      logLevel: 'error',
      build: {
        outDir: fromRoot(folder, 'vendor'),
        minify: false,
        lib: {
          entry: fromRoot('node_modules', name, 'lib/esm/main.js'),
          formats: [format],
          fileName: () => `${name}.js`,
        },
        rolldownOptions: { output: { postBanner: `/*! ${name}\n${read(`node_modules/${name}/LICENSE.md`)}*/` } },
      },
    });
  }
}

/** Points a source file's import of jsonc-parser at our copy. */
export function withVendored(file: string, source: string): string {
  const copy = path.relative(path.dirname(file), fromRoot(`src/vendor/${name}.js`)).replaceAll(path.sep, '/');
  return source.replace(`from '${name}'`, `from '${copy}'`);
}
