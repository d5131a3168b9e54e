import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { afterAll, describe, expect, test } from 'vitest';
import { readExample, toJavaScript } from '../../scripts/docs/examples.ts';
import { extractFamily, findUndescribed } from '../../scripts/docs/extract.ts';
import { examplesOf, readFamilies } from '../../scripts/docs/families.ts';
import { findBrokenLinks, guidePage } from '../../scripts/docs/guide-page.ts';
import { installCommands } from '../../scripts/docs/install.ts';
import { toMarkdown } from '../../scripts/docs/markdown.ts';
import { installLine } from '../../scripts/docs/peers.ts';
import { createProgram } from '../../scripts/docs/program.ts';
import { findStale } from '../../scripts/docs/stale.ts';
import { fromRoot, listFamilies, read } from '../../scripts/paths.ts';
import { createApp } from './app.ts';

const app = createApp();
afterAll(app.remove);

describe('the reference', () => {
  let edit = (text: string | undefined) => text;
  const currentProgram = createProgram((file) => edit(ts.sys.readFile(file)));
  const extract = (family: string) => extractFamily(currentProgram(), family, []);
  const named = (items, name: string) => items.find((one) => one.name === name);
  const exportOf = (family: string, name: string) => named(extract(family).exports, name);

  test("lists our props and Base UI's, but not the DOM's", () => {
    const names = exportOf('dialog', 'DialogContent').members.map((one) => one.name);
    expect(names).toEqual(expect.arrayContaining(['size', 'initialFocus', 'render']));
    expect(names).not.toContain('onClick');
    expect(names).not.toContain('ref');
  });

  test("writes out a variant's values, however long the list", () => {
    const { shortType, values } = named(exportOf('button', 'Button').members, 'variant');
    expect(values).toEqual(expect.arrayContaining(['outline', 'destructive']));
    for (const value of values) expect(shortType).toContain(`'${value}'`);
  });

  test('starts a family with the optional peers that it, or one that it is built from, imports', () => {
    expect(installLine('date-picker', ['react-aria', 'recharts'])).toBe('npm install react-aria');
    expect(installLine('chart')).toBe('npm install recharts react-is');
    expect(installLine('button')).toBeUndefined();
    expect(toMarkdown(extract('data-table'))).toContain('# DataTable\n\n```sh\nnpm install @tanstack/react-table');
  });

  test('gives each popup the placement that it really has', () => {
    const placement = (family: string, part: string, prop: string) =>
      named(exportOf(family, part).members, prop).default;
    expect(placement('tooltip', 'TooltipContent', 'side')).toBe("'top'");
    expect(placement('popover', 'PopoverContent', 'side')).toBe("'bottom'");
    expect(placement('menu', 'MenuContent', 'align')).toBe("'start'");
  });

  test('names types as we export them, and says where each is defined', () => {
    const { exports, links } = extract('sheet');
    expect(named(named(exports, 'Sheet').members, 'handle').type).toBe('SheetHandle<Payload>');
    expect(links.SheetHandle).toEqual({ family: 'sheet', name: 'SheetHandle' });
    expect(named(exports, 'SheetHandle').members.map((one) => one.name)).toEqual([
      'open',
      'openWithPayload',
      'close',
      'isOpen',
    ]);
  });

  test('has slots, data attributes, parameters and return values', () => {
    const { dataSlot, hooks, slots } = exportOf('tooltip', 'TooltipContent');
    expect(dataSlot).toBe('tooltip-popup');
    expect(named(hooks, 'data-open').description).toContain('open');
    expect(named(slots, 'arrow').dataSlots).toEqual(['tooltip-arrow']);
    expect(named(exportOf('scroll-area', 'ScrollArea').slots, 'thumb').dataSlots).toEqual([
      'scroll-area-horizontal-thumb',
      'scroll-area-vertical-thumb',
    ]);
    expect(named(exportOf('hint', 'Hint').slots, 'popup').dataSlots).toEqual(['tooltip-popup']);
    expect(exportOf('toast', 'toast').parameters).toMatchObject([
      { name: 'title', required: true },
      { name: 'options', required: false },
    ]);
    expect(exportOf('confirm', 'useConfirm').returns.type).toBe('(options: ConfirmOptions) => Promise<boolean>');
    expect(extract('calendar').specifier).toBe('lacquer-ui/date');
  });

  test('reports a prop of ours that has lost its description', () => {
    expect(findUndescribed(extract('badge'))).toEqual([]);
    edit = (text) => text?.replace(/(?<=interface BadgeVariants {)\s*\/\*\*.*?\*\//s, '');
    expect(findUndescribed(extract('badge'))).toEqual([
      expect.stringContaining('The prop variant of Badge has no description'),
    ]);
    edit = (text) => text;
  });

  test('takes the keys from beside the stories', () => {
    expect(extract('switch').keyboard).toEqual([{ keys: ['Enter', 'Space'], action: 'Turns it on or off.' }]);
    expect(extract('badge').keyboard).toEqual([]);
  });
});

test('Markdown that is changed, missing or left over is stale', () => {
  const folder = path.join(app.root, 'pages');
  fs.mkdirSync(folder);
  app.write({ 'pages/same.md': 'a\r\n', 'pages/changed.md': 'b', 'pages/old.md': 'c' });
  const wanted = new Map(Object.entries({ 'same.md': 'a\n', 'changed.md': 'B', 'new.md': 'd' }));
  expect(findStale(folder, wanted)).toEqual(['changed.md', 'new.md', 'old.md']);
});

describe('a guide', () => {
  test('links to pages of Storybook, and its text stays text', () => {
    const { html } = guidePage('menus', '[a](theming.md#x) [b](components/dialog.md) `<img src=x>` <script>1</script>');
    expect(html).toContain('href="./?path=/docs/guides-theming--docs#x"');
    expect(html).toContain('href="./?path=/docs/components-dialog--docs"');
    expect(html).not.toMatch(/<img|<script/);
  });

  test('may not link to a file or a heading that does not exist', () => {
    expect(findBrokenLinks('menus', '[a](no.md) [b](theming.md#no) [c](theming.md) [d](https://example.com)')).toEqual([
      expect.stringContaining('docs/no.md'),
      expect.stringContaining('docs/theming.md#no'),
    ]);
  });

  test('says an install in the words of each package manager', () => {
    expect(installCommands('npm install -D a @b/c\nnpm install\nnpx lacquer check').map(({ code }) => code)).toEqual([
      'npm install -D a @b/c\nnpm install\nnpx lacquer check',
      'pnpm add -D a @b/c\npnpm install\npnpm exec lacquer check',
      'yarn add -D a @b/c\nyarn install\nyarn lacquer check',
      'bun add -D a @b/c\nbun install\nbunx lacquer check',
    ]);
    expect(installCommands('npm test')).toBeUndefined();
  });
});

test("the package's llms.txt links to every family, and only to files in the package", () => {
  const folder = path.join(app.root, 'node_modules/lacquer-ui');
  const links = [...read(path.join(folder, 'llms.txt')).matchAll(/^- \[.*?\]\((.+?)\)/gm)].map((match) => match[1]);
  expect(links).toEqual(expect.arrayContaining(listFamilies().map((name) => `docs/components/${name}.md`)));
  expect(links.filter((link) => !fs.existsSync(path.join(folder, link)))).toEqual([]);
});

test('llms.txt names every entry point, and where each family comes from', () => {
  const text = read(path.join(app.root, 'node_modules/lacquer-ui/llms.txt'));
  const entries = Object.keys(JSON.parse(read('package.json')).exports).filter((key) => key !== './package.json');
  const named = text.replace(/<\w+>/g, '*');
  expect(entries.filter((key) => !named.includes(`\`lacquer-ui${key.slice(1)}\``))).toEqual([]);

  for (const family of listFamilies()) {
    const page = read(`docs/components/${family}.md`);
    const line = text.split('\n').find((one) => one.includes(`(docs/components/${family}.md)`));
    const entryIn = (source: string) => /Import from `(.+?)`/.exec(source)?.[1] ?? 'lacquer-ui';
    const installIn = (source: string) => /npm install [^`\n]+/.exec(source.split('## ')[0])?.[0];
    expect([entryIn(line), installIn(line)], family).toEqual([entryIn(page), installIn(page)]);
  }
});

test.each([
  ['TypeScript', async (file) => file],
  ['JavaScript', toJavaScript],
])('every example, as copied in %s, builds in an app', async (language, convert) => {
  const examples = readFamilies().flatMap(examplesOf);
  const entries: string[] = [];
  // Each gets a folder of its own, so it has only the files that its tabs show.
  for (const [index, example] of examples.entries()) {
    const folder = `${language}/${index}`;
    const files = await Promise.all(readExample(example.file).map(convert));
    fs.mkdirSync(path.join(app.root, folder), { recursive: true });
    for (const { name, code } of files.filter((file) => file.code)) {
      app.write({ [`${folder}/${name}`]: code });
      for (const [, from] of code.matchAll(/^(?:import|}).* from '((?:@[\w-]+\/)?[\w-]+)[^']*';$/gm)) {
        const link = path.join(app.root, 'node_modules', from);
        fs.mkdirSync(path.dirname(link), { recursive: true });
        if (!fs.existsSync(link)) fs.symlinkSync(fromRoot('node_modules', from), link, 'junction');
      }
    }
    expect(files[0].name).toMatch(language === 'JavaScript' ? /\.jsx$/ : /\.tsx$/);
    entries.push(`export { default as Example${index} } from './${folder}/${files[0].name}';`);
  }
  app.write({ [`${language}.js`]: entries.join('\n') });

  const rolldownOptions = { input: path.join(app.root, `${language}.js`), preserveEntrySignatures: 'strict' } as const;
  const output = await app.build({ build: { write: false, minify: false, rolldownOptions } });
  expect(examples.length).toBeGreaterThan(listFamilies().length);
  expect(output.find((chunk) => chunk.isEntry).exports).toHaveLength(examples.length);
});
