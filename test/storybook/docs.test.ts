import axe from 'axe-core';
import { afterAll, afterEach, expect, inject, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.ts';
import { listFamilies, read } from '../../scripts/paths.ts';
import { watchFailures } from './failures.ts';

const browser = await launchBrowser();
afterAll(() => browser.close());
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

async function open(address: string, width = 1400) {
  const page = await browser.newPage({
    viewport: { width, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  page.setDefaultTimeout(60_000);
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const failures = watchFailures(page);
  await page.goto(inject('storybook') + address);
  const docs = address.startsWith('iframe') ? page : page.frameLocator('#storybook-preview-iframe');
  await docs.locator('main h1').first().waitFor();
  return { page, docs, requests, failures };
}

const alone = (id: string, scheme = 'light') =>
  `iframe.html?viewMode=docs&id=${id}--docs&globals=a11y.manual:!true;scheme:${scheme}`;
const propRow = (page, part: string, name: string) =>
  page
    .getByRole('table', { name: `Props of ${part}`, exact: true })
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name, exact: true }) });

test('side is described under TooltipContent, by a page that loads only its own data', async () => {
  const { page, requests } = await open(alone('components-tooltip'));
  const side = propRow(page, 'TooltipContent', 'side');
  expect(await side.innerText()).toMatch(/'inline-end'[^]*Which side of the anchor element[^]*'top'/);
  expect(requests.filter((url) => url.includes('/page-data/'))).toEqual([
    expect.stringContaining('families/tooltip.json'),
  ]);
});

test('onOpenChange is described under Dialog, and its type links to a definition', async () => {
  const { page } = await open(alone('components-dialog'));
  const row = propRow(page, 'Dialog', 'onOpenChange');
  expect(await row.innerText()).toContain('called when the dialog is opened or closed');
  await row.getByText('function', { exact: true }).click();
  await row.getByRole('link', { name: 'DialogRootChangeEventDetails' }).click();
  const definition = page.getByRole('table', { name: 'Members of DialogRootChangeEventDetails' });
  expect(await definition.innerText()).toContain('reason');
  expect((await definition.boundingBox()).y).toBeLessThan(900);
});

test('an example is copied file by file, in either language', async () => {
  const { page } = await open(alone('components-table'));
  const example = page
    .getByRole('region')
    .filter({ has: page.getByRole('tab', { name: /^invoices\./ }) })
    .first();
  const copy = async () => {
    await example.getByRole('button', { name: 'Copy' }).click();
    return `${await page.evaluate(() => navigator.clipboard.readText())}\n`;
  };
  const name = await example.getByRole('tab').first().innerText();
  expect(await copy()).toBe(read(`stories/table/examples/${name}`));
  await example.getByRole('tab', { name: 'invoices.ts' }).click();
  expect(await copy()).toBe(read('stories/table/examples/invoices.ts'));

  await example.getByRole('button', { name: 'JS', exact: true }).click();
  await example.getByRole('tab', { name: 'invoices.js', selected: true }).waitFor();
  const { invoices } = await import(`data:text/javascript,${encodeURIComponent(await copy())}`);
  expect(invoices.length).toBeGreaterThan(0);
});

test('Storybook opens on every family, and leads to guides that link to each other', async () => {
  const { page, docs, failures } = await open('');
  const cards = docs.getByRole('list', { name: 'Components' }).locator('> li');
  expect(await cards.count()).toBe(listFamilies().length);

  await docs.getByRole('link', { name: 'Getting started' }).click();
  await docs.getByRole('heading', { name: 'Getting started', level: 1 }).waitFor();
  await docs.getByRole('tab', { name: 'pnpm' }).first().click();
  expect(await docs.getByRole('tabpanel').first().innerText()).toContain('pnpm add lacquer-ui');

  const link = docs.locator('article a[href*="/docs/guides-"]').first();
  const [, name] = /guides-(.+)--docs/.exec(await link.getAttribute('href'));
  await link.click();
  await docs.getByRole('heading', { name: /^# (.+)/.exec(read(`docs/${name}.md`))[1], level: 1 }).waitFor();
  expect(page.url()).toContain(`guides-${name}--docs`);
  expect(failures).toEqual([]);
});

test('the sidebar lists the components by name, and the guides as the README does', async () => {
  const { entries } = await (await fetch(`${inject('storybook')}index.json`)).json();
  const titles = [...new Set(Object.values(entries).map(({ title }) => title))];
  const components = titles.filter((title) => title.startsWith('Components/'));
  expect(components).toEqual(components.toSorted((a, b) => a.localeCompare(b, 'en')));
  expect(titles.slice(0, 4)).toEqual(['Overview', 'Theme studio', 'Guides/Getting started', 'Guides/Styling']);
});

test.each([
  ['components-button', 'light'],
  ['components-button', 'dark'],
  ['guides-theming', 'dark'],
  ['foundations-tokens', 'light'],
])('%s fits a phone and passes axe in %s', async (id, scheme) => {
  const { page } = await open(alone(id, scheme), 360);
  await page.evaluate(axe.source);
  const violations = await page.evaluate(`axe.run('#storybook-docs', { iframes: false, runOnly: ['wcag2a', 'wcag2aa'] })
    .then(({ violations }) => violations.map(({ id, nodes }) => id + ' ' + nodes[0].html))`);
  expect(violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.dataset.theme)).toBe(scheme);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

test('llms.txt and every page that it lists are served', async () => {
  const get = async (file: string) => (await fetch(inject('storybook') + file)).text();
  const links = [...(await get('llms.txt')).matchAll(/^- \[.*?\]\((.+?)\)/gm)].map((match) => match[1]);
  expect(links).toContain('docs/components/tooltip.md');
  for (const link of links) expect(await get(link), link).toMatch(/^# /m);
});
