import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { write } from '../scripts/paths.ts';
import { bundle } from './bundle.ts';
import { scratch } from './pages.ts';
import { formatTime, interleave, printTable } from './report.ts';

export async function compareOnServer(kits: string[], rounds: number): Promise<void> {
  const tasks: Record<string, () => number> = {};
  for (const kit of kits) {
    const entry = path.join(scratch, `server-${kit}.js`);
    write(
      entry,
      `import { renderToString } from 'react-dom/server'; import kit from '../../kits/${kit}.tsx'; import { scene } from '../../kits/kit.ts';
       export default () => renderToString(scene(kit, 'form', 100));`,
    );
    const outDir = path.join(scratch, `server-${kit}`);
    await bundle({
      ssr: { noExternal: true },
      build: { ssr: entry, outDir, rolldownOptions: { output: { entryFileNames: 'index.mjs' } } },
    });
    const { default: render } = await import(pathToFileURL(path.join(outDir, 'index.mjs')).href);
    tasks[kit] = () => {
      const start = performance.now();
      for (let turn = 0; turn < 20; turn += 1) render();
      return (performance.now() - start) / 20;
    };
  }
  const samples = await interleave(tasks, rounds * 2);
  printTable('On a server', [
    ['Scene', ...kits],
    ['Render a 100-field form', ...kits.map((kit) => formatTime(samples[kit], samples.base))],
  ]);
}
