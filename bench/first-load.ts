import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright';
import { fromRoot, write } from '../scripts/paths.ts';
import { serve } from '../scripts/serve.ts';
import { bundle } from './bundle.ts';
import { costSoFar, scratch } from './pages.ts';
import { formatTime, interleave, printTable } from './report.ts';

const screen = `import { createElement } from 'react';
  import Screen from ${JSON.stringify(fromRoot('stories/screens/dashboard/Dashboard.tsx'))};`;

/** Each module is in the first part that it matches. The rest is the screen's own. */
const parts = {
  React: /node_modules[\\/](react|react-dom|scheduler)[\\/]/,
  'Base UI': /node_modules[\\/](@base-ui|@floating-ui|use-sync-external-store)[\\/]/,
  TanStack: /node_modules[\\/]@tanstack[\\/]/,
  'React Aria': /node_modules[\\/](react-aria|react-stately|@internationalized|@swc)[\\/]/,
  Recharts: /node_modules[\\/](?!\.cache)/,
  Lacquer: /[\\/]dist[\\/].*\.js$/,
};

const painted = `new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))))`;

async function renderOnServer(root: string): Promise<string> {
  const [ssr, outDir] = [path.join(root, 'server.js'), path.join(root, 'server')];
  write(
    ssr,
    `${screen} import { renderToString } from 'react-dom/server'; export default renderToString(createElement(Screen));`,
  );
  await bundle({
    ssr: { noExternal: true },
    build: { ssr, outDir, rolldownOptions: { output: { entryFileNames: 'index.mjs' } } },
  });
  return (await import(pathToFileURL(path.join(outDir, 'index.mjs')).href)).default;
}

/** The dashboard screen, rendered on a server and opened with an empty cache: what it weighs, and where the time goes. */
export async function measureFirstLoad(browser: Browser, rounds: number): Promise<void> {
  const root = path.join(scratch, 'first-load');
  const outDir = path.join(root, 'dist');
  const input = path.join(root, 'main.js');
  write(
    input,
    `${screen} import { hydrateRoot } from 'react-dom/client';
     window.hydrate = () => void hydrateRoot(document.getElementById('app'), createElement(Screen));`,
  );
  const groups = Object.entries(parts).map(([name, test]) => ({ name, test }));
  const output = await bundle({
    root,
    build: {
      cssCodeSplit: false,
      rolldownOptions: {
        input,
        preserveEntrySignatures: false,
        output: {
          entryFileNames: 'main.js',
          codeSplitting: { groups, includeDependenciesRecursively: false },
        },
      },
      write: false,
    },
  });
  const files = await bundle({
    root,
    build: { cssCodeSplit: false, rolldownOptions: { input, output: { entryFileNames: 'main.js' } } },
  });
  const css = files.find((file) => file.fileName.endsWith('.css'))!.fileName;
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="stylesheet" href="/${css}">
    <body><div id="app">${await renderOnServer(root)}</div>`;
  write(path.join(outDir, 'index.html'), html);

  const bytesOf = (file: (typeof files)[number]): number =>
    gzipSync(file.type === 'chunk' ? file.code : file.source).length;
  const sum = (some: (typeof files)[number][]): number => some.reduce((total, file) => total + bytesOf(file), 0);
  const sizes = [
    ['HTML', gzipSync(html).length],
    ['CSS', sum(files.filter((file) => file.type === 'asset'))],
    ['JavaScript', sum(files.filter((file) => file.type === 'chunk'))],
    ...output.flatMap((file) =>
      file.type === 'chunk' ? [[`As a file of its own: ${file.name}`, bytesOf(file)] as const] : [],
    ),
  ] as const;
  printTable('The dashboard, gzipped', [
    ['Part', 'Size'],
    ...sizes.map(([name, bytes]) => [name, `${(bytes / 1000).toFixed(1)} kB`]),
  ]);

  const site = await serve(outDir);
  async function load(): Promise<Record<string, number>> {
    const page = await browser.newPage({ reducedMotion: 'reduce', viewport: { width: 1280, height: 900 } });
    // React reports a mismatch of hydration here too.
    page.on('pageerror', (error) => {
      throw error;
    });
    const cdp = await page.context().newCDPSession(page);
    await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
    const steps = {
      'Paint the HTML': () => page.goto(site.url),
      'Load and run the scripts': () => page.evaluate(`import('/main.js').then(() => {})`),
      'Hydrate, and draw the charts': () =>
        page.evaluate('hydrate()').then(() => page.waitForFunction(`document.querySelector('.recharts-surface path')`)),
    };
    const times: Record<string, number> = {};
    let before = 0;
    for (const [name, step] of Object.entries(steps)) {
      await step();
      await page.evaluate(`${painted}.then(() => new Promise((done) => requestIdleCallback(done))).then(() => {})`);
      const { total } = await costSoFar({ cdp });
      times[name] = total - before;
      before = total;
    }
    await page.close();
    return { ...times, All: before };
  }
  const { loads } = await interleave({ loads: load }, rounds);
  await site.close();
  printTable('The dashboard, with an empty cache', [
    ['Step', 'Time'],
    ...Object.keys(loads[0]).map((step) => [step, formatTime(loads.map((times) => times[step]))]),
  ]);
}
