import { expect, test } from 'vitest';
import { listFiles, projectPath, read } from '../../scripts/paths.ts';
import { buildAndServe, createApp, pageOpener } from './app.ts';

const open = pageOpener();
const needsReact19 = /\b(useActionState|useFormStatus|useOptimistic)\b|<[fF]orm\s[^>]*action=\{/;

test('every example renders on a server, hydrates and opens on React 18.2, with no warning', async () => {
  const files = listFiles('stories', /examples[\\/].*\.\w+$/).filter((file) => !needsReact19.test(read(file)));
  const app = createApp(
    'react-18',
    'examples',
    Object.fromEntries(files.map((file) => [projectPath(file), read(file)])),
  );
  // React warns only in its development build.
  const env = { NODE_ENV: 'development' };
  await app.run('vite build --ssr server.tsx --outDir server', env);
  expect(await app.run('node server/server.js', env)).toBe('');

  const page = await open(await buildAndServe(app, env));
  const shown: string[] = [];
  for (const [file, html] of Object.entries(JSON.parse(read(`${app.root}/pages.json`)))) {
    const warnings: string[] = [];
    page.on('console', (message) => void (message.type() === 'error' && warnings.push(message.text())));
    shown.push(...(await page.evaluate(([file, html]) => window.exercise(file, html), [file, html])));
    expect.soft(warnings, file).toEqual([]);
  }
  const popups = ['dialog', 'drawer', 'menu', 'context-menu', 'popover', 'select', 'tooltip'];
  expect(shown).toEqual(expect.arrayContaining(popups.map((family) => `${family}-popup`)));
});
