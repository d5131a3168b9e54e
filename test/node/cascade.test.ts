import { compile } from '@tailwindcss/node';
import { oklch, wcagContrast } from 'culori';
import tailwind3 from 'tailwindcss3';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.ts';
import { fromRoot } from '../../scripts/paths.ts';
import { serve } from '../../scripts/serve.ts';
import { createApp } from './app.ts';

const app = createApp();
const browser = await launchBrowser();
afterAll(async () => {
  await browser.close();
  app.remove();
});

const utilities = 'p-8 rounded-md shadow-lg text-sm font-sans font-medium';
const host = `<div class="dark"><div id="host"><h1>A</h1><p class="${utilities}">B</p><a href="#">C</a><button>D</button><input></div></div>`;
const ui = `
  import { createRoot } from 'react-dom/client';
  import * as L from 'lacquer-ui';
  createRoot(document.getElementById('root')).render(
    <L.Dialog open modal={false}>
      <L.DialogContent initialFocus={false}>
        <L.DialogHeader><L.DialogTitle>Title</L.DialogTitle><L.DialogDescription>Text</L.DialogDescription><L.DialogCloseIcon /></L.DialogHeader>
        <L.DialogBody><L.ScrollArea><L.Spinner /></L.ScrollArea></L.DialogBody>
        <L.DialogFooter><L.ButtonLink href="#">Link</L.ButtonLink><L.Button><L.PlusIcon />Add</L.Button></L.DialogFooter>
      </L.DialogContent>
      <L.Button id="overridden" className="p-8">Wide</L.Button>
    </L.Dialog>,
  );`;

/** Builds for production with the imports in this order, and reads the computed styles. */
async function look(imports: string[], css = '', plugins = []) {
  app.write({
    'index.html': `<!doctype html>${host}<div id="root"></div><script type="module" src="/main.js"></script>`,
    'main.js': imports.map((file) => `import './${file}';`).join(''),
    'ui.jsx': ui,
    'app.css': css,
  });
  await app.build({ css: { postcss: { plugins } } });
  const site = await serve(`${app.root}/dist`);
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  await page.goto(site.url);
  if (imports.includes('ui.jsx'))
    await page.waitForSelector('[data-slot=dialog-popup][data-open]:not([data-starting-style])');
  const read = (selector: string, pattern: RegExp) =>
    page.$$eval(
      selector,
      (elements, wanted) =>
        elements.map((element) => {
          const style = getComputedStyle(element);
          return Object.fromEntries(
            [...style].filter((name) => wanted.test(name)).map((name) => [name, style.getPropertyValue(name)]),
          );
        }),
      pattern,
    );
  const result = {
    parts: await read(
      '[role=dialog], [role=dialog] .lq',
      /^(width|height|display|color|(padding|margin)-\w+|border-top-\w+|background-color|font-(size|weight|family)|text-decoration-line)$/,
    ),
    host: await read('#host, #host *', /^[a-z]/),
    override: (await read('#overridden', /^padding-left$/))[0]?.['padding-left'],
  };
  await page.close();
  await site.close();
  return result;
}

const tailwind4 = await compile('@import "tailwindcss";', { base: fromRoot(), onDependency() {} });
const neighbours = {
  'Tailwind 4': [tailwind4.build(utilities.split(' '))],
  'Tailwind 3': [
    '@tailwind base; @tailwind components; @tailwind utilities;',
    [tailwind3({ content: [{ raw: utilities }] })],
  ],
  'an unlayered reset': [
    `* { margin: 0; padding: 0; box-sizing: content-box } html body button, a, h2, p { background: red; color: red; border: 5px dotted; font: 30px serif }
     svg { display: block } .p-8 { padding: 2rem }`,
  ],
};

let alone;
beforeAll(async () => {
  alone = await look(['ui.jsx']);
  expect(alone.parts[0]['padding-left']).toBe('24px');
});

test("the Tailwind bridge's classes get the readable colour and the label of a fill set on an ancestor", async () => {
  const bridge = await compile('@import "tailwindcss"; @import "./dist/tailwind.css";', {
    base: fromRoot(),
    onDependency() {},
  });
  const classes = ['text-primary-text', 'text-primary-foreground'];
  const page = await browser.newPage();
  const parts = classes.map((name) => `<p class="${name}">A</p>`).join('');
  await page.setContent(`<style>${bridge.build(classes)}</style><div style="--color-primary: #ffdb00">${parts}</div>`);
  const [text, label] = await page.$$eval('p', (all) => all.map((one) => getComputedStyle(one).color));
  await page.close();
  expect(wcagContrast(text, 'white')).toBeGreaterThan(4.5);
  expect(oklch(text).h).toBeCloseTo(oklch('#ffdb00').h, 0);
  expect(wcagContrast(label, '#ffdb00')).toBeGreaterThan(10);
});

describe.each(Object.entries(neighbours))('beside %s', (_name, neighbour) => {
  test.each([
    ['ui.jsx', 'app.css'],
    ['app.css', 'ui.jsx'],
  ])('%s before %s: our parts and the host are untouched, and one class wins', async (...imports) => {
    const together = await look(imports, ...neighbour);
    expect(together.parts).toEqual(alone.parts);
    expect(together.override).toBe('32px');
    expect(together.host).toEqual((await look(['app.css'], ...neighbour)).host);
  });
});
