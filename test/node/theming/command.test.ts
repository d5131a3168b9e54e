import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { listFiles, read } from '../../../scripts/paths.ts';
import { createTheme, importTheme, themeToCss, themeToTokens } from '../../../src/theming/index.ts';
import { createApp } from '../app.ts';

const app = createApp();
afterAll(app.remove);

const bin = path.join('node_modules/lacquer-ui', JSON.parse(read('package.json')).bin.lacquer);
const lacquer = (args: string, input?: string) =>
  spawnSync(process.execPath, [bin, ...args.split(' ')], { cwd: app.root, encoding: 'utf8', input });
const saved = (name: string) => fs.readFileSync(path.join(app.root, name), 'utf8');

test.each([
  ['await import', '--input-type=module'],
  ['require', '--no-experimental-require-module'],
])('plain Node can %s the theming entry', (load, flag) => {
  const script = `const t = ${load}('lacquer-ui/theming'); const theme = t.createTheme({ brand: 'teal' });
    for (const text of [t.themeToCss(theme), JSON.stringify(t.themeToTokens(theme))]) console.log(t.importTheme([{ name: 'a', text }]).theme.light['--color-card'])`;
  expect(app.node(flag, '-e', script)).toBe('oklch(1 0 0)\noklch(1 0 0)\n');
});

test('theme prints CSS or tokens, and notes go to standard error', () => {
  const theme = createTheme({ brand: '#0f3f6e', radius: '4px' });
  expect(lacquer('theme --brand #0f3f6e --radius 4px')).toMatchObject({
    status: 0,
    stdout: themeToCss(theme),
    stderr: expect.stringContaining('dark scheme'),
  });
  expect(JSON.parse(lacquer('theme --brand #0f3f6e --radius 4px --format tokens').stdout)).toEqual(
    themeToTokens(theme),
  );
});

test('theme has a flag for each option', () => {
  const options = {
    brand: '#1db954',
    label: 'light',
    secondary: '#ffdb00',
    destructive: 'crimson',
    success: 'green',
    warning: 'gold',
    info: 'teal',
    background: '#fdf6e3',
    scaling: '1.1',
  } as const;
  const flags = Object.entries(options).map(([name, value]) => `--${name} ${value}`);
  expect(lacquer(`theme ${flags.join(' ')} --heading-font Lora`).stdout).toBe(
    themeToCss(createTheme({ ...options, headingFont: 'Lora' })),
  );
});

test("import finds a resolver's sources, maps, and writes --out", () => {
  app.write({
    'r.json': '{ "resolutionOrder": [{ "sources": [{ "$ref": "./part.json" }] }] }',
    'part.json': '{ "Button": { "Main": { "$value": "#123456" } }, "spare\\u001b": { "$value": 1 } }',
  });
  const { status, stdout, stderr } = lacquer('import r.json --map color-primary=Button.Main --out new/theme.css');
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toContain('spare : 1');
  expect(saved('new/theme.css')).toContain('--color-primary: #123456;');
});

test('import prints its verdict first, names the other variants, and takes one', () => {
  const css = `[data-theme=fir] { --primary: #14532d; --background: #f0fdf4 } [data-theme=plum] { --primary: #581c87; --primary-foreground: #6b21a8 }`;
  expect(lacquer('import -', css).stderr.split('\n').slice(0, 3)).toEqual([
    expect.stringMatching(/^Light: primary #14532d \(--primary\); page #f0fdf4 \(--background\)\. Readable: button/),
    "Dark: no colours found, so it keeps Lacquer's.",
    'Variant: fir. Choose another with --variant: plum.',
  ]);
  expect(lacquer('import - --variant plum', css)).toMatchObject({
    stdout: expect.stringContaining('--color-primary: #581c87;'),
    stderr: expect.stringMatching(/^Light: .* no page found.* Not readable: button text 1.2:1/),
  });
});

test('import writes nothing if no role is matched, and the --map that it shows works', () => {
  app.write({ 'palette.css': ':root { --iris-1: #fafaff; --iris-9: #4f46e5 }', 'kept.css': 'old' });
  const { status, stderr } = lacquer('import palette.css --out kept.css');
  expect([status, saved('kept.css')]).toEqual([2, 'old']);
  expect(stderr).toMatch(/^lacquer: No role was matched/);
  const { stdout } = lacquer(`import palette.css ${/--map color.*/.exec(stderr)![0]}`);
  expect(stdout).toMatch(/--color-background: #fafaff;[^]*--color-primary: #4f46e5;/);
});

test('import decodes a studio link', () => {
  const link = `https://example.invalid/?path=/story/studio#theme=${read('test/formats/v1/link.txt').trim()}`;
  const { status, stdout } = lacquer(`import ${link}`);
  expect(status).toBe(0);
  const { theme } = importTheme([{ name: 'a.css', text: stdout }]);
  expect(theme).toEqual(JSON.parse(read('test/formats/v1/theme.json')));
});

test.each([
  ['import https://example.invalid/tokens.json', 'nothing is fetched'],
  ['import https://example.invalid/#theme=1.abc', 'damaged or cut short'],
  ['import broken.json --out kept.css', 'broken.json: "a" refers to "b"'],
  ['import absent.json --out kept.css', 'absent.json: There is no such file'],
  ['import broken.json --map nope', '--map takes'],
  ['theme --brand nope --out kept.css', 'brand takes'],
  ['theme --brand red --format yaml', '--format takes'],
  ['theme --brand', 'Quote the colour'],
  ['theme --colour red', "Unknown option '--colour'"],
  ['check', 'needs one or more files'],
  ['check *.scss', 'No stylesheet or script'],
  ['check kept.css --format xml', '--format takes text or json'],
  ['check broken.json', 'reads CSS'],
  ['paint', 'not a command'],
])('%s exits with 2 and changes nothing', (args, message) => {
  app.write({ 'broken.json': '{ "a": { "$value": "{b}" } }', 'kept.css': 'old' });
  expect(lacquer(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(saved('kept.css')).toBe('old');
});

test('check reports spelling, kind and contrast by line', () => {
  const css = [
    ':root {',
    '--tooltip-bgg: red;',
    '--radius-md: blue;',
    '}',
    '.dark { --color-muted-foreground: #333 }',
    'a { color: var(--color-primray) }',
  ];
  app.write({ 'app.css': css.join('\r\n') });
  const { status, stdout } = lacquer('check app.css');
  expect(status).toBe(1);
  expect(stdout.trim().split('\n')).toEqual([
    'app.css:2: `--tooltip-bgg`: did you mean `--tooltip-bg`?',
    'app.css:3: `--radius-md` takes a length, such as 0.5rem, not "blue".',
    expect.stringMatching(/^app.css:5: `--color-muted-foreground` on .* in the dark scheme/),
    'app.css:6: `--color-primray`: did you mean `--color-primary`?',
  ]);
});

test("check leaves the app's own variables alone", () => {
  const css = `@theme { --color-*: initial; --color-brand: red; --radius-2xl: 1rem; --text-base: 1rem; --color-chart-12: red }
    :root { --spacing-7: 1px; --page-width: 4; --primary: 0 0% 0%; --button-gaps: 1px; --color-primary: #0f766e; --color-ring: var(--elsewhere) }
    a { gap: var(--button-gaps) }`;
  expect(lacquer('check -', css)).toMatchObject({ status: 0, stdout: '' });
});

test('check passes the presets and our own stylesheets, and sees into a scoped theme', () => {
  const files = listFiles('dist/themes', /\.css$/).map(
    (file) => `node_modules/lacquer-ui/dist/themes/${path.basename(file)}`,
  );
  expect(files).toHaveLength(9);
  for (const file of [...files, 'node_modules/lacquer-ui/dist/css/tokens.css'])
    expect(lacquer(`check ${file}`)).toMatchObject({ status: 0, stdout: '' });
  const scoped = themeToCss({ light: { '--color-input': '#eee' }, dark: {} }, { selector: '.brand' });
  expect(lacquer('check -', scoped).stdout).toMatch(/^-:4: `--color-input` on/);
});
