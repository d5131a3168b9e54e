import { buildSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { fromRoot, listFamilies, listFiles, read } from '../../scripts/paths.ts';
import { createApp } from './app.ts';

const app = createApp();
afterAll(app.remove);

/** Their peers have no CommonJS build. */
const onEsmOnly = ['data-table'];

const renderButton = `console.log(server.renderToString(react.createElement(ui.Dialog, null, react.createElement(ui.Button, null, 'Hi'))))`;

test.each([
  ['import', 'await import', '--input-type=module'],
  ['require', 'require', '--no-experimental-require-module'],
])('plain Node can %s every entry and render to a string', (_name, load, flag) => {
  const modules = Object.entries({ ui: 'lacquer-ui', react: 'react', server: 'react-dom/server' });
  const script = [
    ...modules.map(([name, id]) => `const ${name} = ${load}('${id}')`),
    ...[...listFamilies(), 'color', 'date']
      .filter((family) => load !== 'require' || !onEsmOnly.includes(family))
      .map((family) => `${load}('lacquer-ui/${family}')`),
    renderButton,
  ];
  expect(app.node(flag, '-e', script.join(';'))).toMatch(/^<button .*class="lq lq-.*>Hi<\/button>/);
});

test('Node requires DataTable, whose engine is an ES module, and renders its rows without loading react-aria', () => {
  const script = `
    const { DataTable } = require('lacquer-ui/data-table');
    const table = require('react').createElement(DataTable, { data: [{ a: 'Hi' }], columns: [{ accessorKey: 'a' }] });
    console.log(require('react-dom/server').renderToString(table), Object.keys(require.cache).join());`;
  const output = app.node('--no-warnings', '-e', script);
  expect(output).toContain('>Hi</td>');
  expect(output).not.toMatch(/react-aria|react-stately/);
});

test.each([
  ['nodenext', 'mts'],
  ['nodenext', 'cts'],
  ['preserve', 'ts'],
])('types resolve under module %s in a .%s file', (module, extension) => {
  app.write({
    [`types.${extension}`]: `
      import { createDialogHandle, DialogTrigger, type ThemeProps } from 'lacquer-ui';
      import type { ButtonProps } from 'lacquer-ui/button';
      // @ts-expect-error
      const button: ButtonProps = { variant: 'nope' };
      // @ts-expect-error
      const theme: ThemeProps = { tokens: { '--tooltip-bgg': 'red' } };
      DialogTrigger({ handle: createDialogHandle<number>(), payload: 1 });
      // @ts-expect-error
      DialogTrigger<number>({ payload: 'one' });`,
  });
  const tsc = fromRoot('node_modules/typescript/bin/tsc');
  expect(app.node(tsc, '--noEmit', '--strict', '--skipLibCheck', '--module', module, `types.${extension}`)).toBe('');
});

test('an app that imports only Button ships no CSS of other families', async () => {
  app.write({ 'button.js': `import { Button } from 'lacquer-ui'; globalThis.kept = Button;` });
  const output = await app.build({
    build: { rolldownOptions: { input: `${app.root}/button.js`, external: /^react(-dom)?($|\/)/ } },
  });
  const texts = output.map((file) => file.code ?? file.source);
  expect(texts.join()).toContain('--button-bg');
  expect(texts.join()).not.toMatch(/--(tooltip|dialog)-/);
});

test('an app with a plain Menu ships neither its unused parts nor its siblings', async () => {
  const parts = 'Menu, MenuTrigger, MenuContent, MenuItem';
  app.write({ 'menu.js': `import { ${parts} } from 'lacquer-ui'; globalThis.kept = [${parts}];` });
  const output = await app.build({
    build: { rolldownOptions: { input: `${app.root}/menu.js`, external: /^react(-dom)?($|\/)/ } },
  });
  const text = output.map((file) => file.code ?? file.source).join();
  expect(text).toContain('--menu-popup-bg');
  expect(
    text.match(/--(context-menu|menubar)-|menubar-root|(link|checkbox|radio)-item|submenu-trigger-icon/g),
  ).toBeNull();
});

test.each([
  ['lacquer-ui', false],
  ['lacquer-ui/date', true],
])('an app that imports all of %s has the date libraries: %s', async (entry, expected) => {
  app.write({ 'all.js': `import * as all from '${entry}'; globalThis.kept = all;` });
  const output = await app.build({
    build: { rolldownOptions: { input: `${app.root}/all.js`, external: /^react(-dom)?($|\/)/ } },
  });
  const modules = output.flatMap((file) => file.moduleIds ?? []);
  expect(modules.some((id) => /react-aria|react-stately|@internationalized/.test(id))).toBe(expected);
  const texts = output.map((file) => file.code ?? file.source);
  expect(texts.join().includes('--calendar-day-size')).toBe(expected);
});

test('every stylesheet starts with the layer order', () => {
  for (const file of listFiles('dist/css', /\.css$/))
    expect(read(file)).toMatch(/^@layer theme,base,components,utilities;/);
});

test("a module keeps 'use client' as its first statement", () => {
  expect(read('dist/components/button/Button.js')).toMatch(/^'use client'/);
  expect(read('dist/components/button/ButtonLink.js')).not.toContain('use client');
});

test('the suite runs on the lowest Base UI that the peer range allows', () => {
  const { peerDependencies, devDependencies } = JSON.parse(read('package.json'));
  const { version } = JSON.parse(read('node_modules/@base-ui/react/package.json'));
  expect([peerDependencies['@base-ui/react'], devDependencies['@base-ui/react']]).toEqual([`^${version}`, version]);
});

test('lacquer-ui/theming runs once bundled for Node', () => {
  app.write({
    'theming.js': `import { importTheme } from 'lacquer-ui/theming';
      console.log(importTheme([{ name: 'a.json', text: '{ "primary": { "$type": "color", "$value": "#0a6e5c" } }' }]).theme);`,
  });
  buildSync({
    absWorkingDir: app.root,
    entryPoints: ['theming.js'],
    outfile: 'theming.cjs',
    bundle: true,
    platform: 'node',
  });
  expect(app.node('theming.cjs')).toContain('--color-primary');
});

test('no logical shorthand reads a variable, which WebKit would drop', () => {
  const shorthand =
    /[{;]([a-z-]+-(inline|block)(-width|-style|-color)?|border-(inline|block)-(start|end)):[^;}]*var\(/g;
  expect(read('dist/styles.css').match(shorthand)).toBeNull();
});

test("a client module's exports are named in its family's index, so that Next can drop the others", () => {
  expect(read('dist/components/dialog/index.js')).toMatch(/^export \{ DialogContent \} from/m);
  expect(read('dist/components/dialog/index.js')).not.toContain('export *');
});
