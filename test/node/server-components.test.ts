import { afterAll, expect, test } from 'vitest';
import { createApp } from './app.ts';

const app = createApp();
afterAll(app.remove);

/** The client modules that a Server Component pulls in with this family. */
async function clientModules(family: string) {
  const found: string[] = [];
  app.write({ 'page.js': `import * as family from 'lacquer-ui/${family}'; globalThis.kept = family;` });
  await app.build({
    resolve: { conditions: ['react-server', 'module'] },
    plugins: [{ name: 'find-client', transform: (code, id) => void (/^['"]use client/.test(code) && found.push(id)) }],
    build: { write: false, rolldownOptions: { input: `${app.root}/page.js`, external: /^react(-dom)?($|\/)/ } },
  });
  return found;
}

const stateless =
  'alert badge breadcrumbs card empty-state heading icons kbd link pagination skeleton stack table text visually-hidden';

test.each(stateless.split(' '))('%s needs no client JavaScript', async (family) => {
  expect(await clientModules(family)).toEqual([]);
});

test('a family with state does', async () => {
  expect(await clientModules('tooltip')).toContainEqual(expect.stringContaining('Tooltip.js'));
});
