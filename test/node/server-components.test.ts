import { useRender } from '@base-ui/react/use-render';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterAll, expect, test } from 'vitest';
import { useRender as serverRender } from '../../src/core/use-render.server.ts';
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
  'alert app-shell aspect-ratio badge breadcrumbs card container empty-state grid heading icons kbd link page-header pagination skeleton sparkline stack table text visually-hidden';

test.each(stateless.split(' '))('%s needs no client JavaScript', async (family) => {
  expect(await clientModules(family)).toEqual([]);
});

test.each('button-group code description-list item prose stat stepper timeline'.split(' '))(
  'the content family %s needs none either',
  async (family) => expect(await clientModules(family)).toEqual([]),
);

test('a family with state does', async () => {
  expect(await clientModules('tooltip')).toContainEqual(expect.stringContaining('Tooltip.js'));
});

test("the server's useRender writes the same HTML as Base UI's", () => {
  const link = createElement('a', { href: '#', className: 'theirs' });
  const state = { size: 'md', gap: 2, wrap: true, truncate: false };
  for (const render of [undefined, link, (props) => createElement('b', props)]) {
    const options = { defaultTagName: 'button', render, state, props: { id: 'a', children: 'Text' } };
    const [ours, base] = [serverRender, useRender].map((hook) =>
      renderToStaticMarkup(createElement(() => hook(options))),
    );
    expect(ours).toBe(base);
  }
});
