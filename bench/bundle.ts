import { gzipSync } from 'node:zlib';
import { build, type InlineConfig, type Rolldown } from 'vite';
import { fromRoot } from '../scripts/paths.ts';

/** A production build against the built package, as an app would make it. */
export async function bundle(options: InlineConfig): Promise<Rolldown.RolldownOutput['output']> {
  const result = await build({
    root: fromRoot('bench'),
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    resolve: {
      alias: [
        { find: /^lacquer-ui$/, replacement: fromRoot('dist/index.js') },
        { find: /^lacquer-ui\/date$/, replacement: fromRoot('dist/date.js') },
        { find: /^lacquer-ui\/([\w-]+)$/, replacement: fromRoot('dist/components/$1/index.js') },
      ],
    },
    ...options,
  });
  return (result as Rolldown.RolldownOutput).output;
}

/** The gzipped bytes of the JavaScript and CSS that a module brings, without React and the packages in `without`. */
export async function weigh(source: string, without: string[] = []): Promise<number> {
  const entry = fromRoot('bench/entry.js');
  const external = new RegExp(`^(${['react', 'react-dom', ...without].join('|')})($|/)`);
  const output = await bundle({
    plugins: [
      { name: 'entry', resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? source : null) },
    ],
    build: { write: false, rolldownOptions: { input: entry, external } },
  });
  return output.reduce((sum, file) => sum + gzipSync(file.type === 'chunk' ? file.code : file.source).length, 0);
}
