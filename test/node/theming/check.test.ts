import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { check } from '../../../src/cli/check.ts';
import { run } from '../../../src/cli/run.ts';
import { scanSource } from '../../../src/cli/scan-source.ts';
import { createTheme, themeToCss } from '../../../src/theming/index.ts';

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'lacquer-check-'));
afterAll(() => fs.rmSync(root, { recursive: true }));

function write(files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
}

function lacquer(paths: string[], ...flags: string[]) {
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write').mockReturnValue(true));
  const status = run(['check', ...paths.map((one) => `${root}/${one}`), ...flags]);
  const [stdout, stderr] = spies.map((spy) => spy.mock.calls.join('').replaceAll(`${root}/`, ''));
  for (const spy of spies) spy.mockRestore();
  return { status, stdout, stderr };
}

const found = (files: Record<string, string>) =>
  check(Object.entries(files).map(([name, text]) => scanSource({ name, text }))).map(
    ({ line, rule, variable }) => `${line} ${rule} ${variable}`,
  );

describe('folders and globs', () => {
  const slip = 'a {\n  --card-raduis: 0;\n}';
  write({
    'shop/.git/HEAD': '',
    'shop/.gitignore': 'build/\r\n*.gen.css\r\n',
    'shop/build/out.css': slip,
    'shop/node_modules/kit/kit.css': slip,
    'shop/src/.gitignore': '!kept.gen.css',
    'shop/src/[id]/page.css': slip,
    'shop/src/kept.gen.css': '',
    'shop/src/icons.gen.css': slip,
    'shop/src/vendor.min.css': slip,
    'shop/src/App.tsx': '',
    'shop/src/notes.md': slip,
  });
  const stdout = 'shop/src/[id]/page.css:2: `--card-raduis`: did you mean `--card-radius`?\n';

  test.each([
    [['shop'], '3 files'],
    [['shop/src/', 'shop/src/App.tsx'], '3 files'],
    [['shop/**/*.css'], '2 files'],
    [['shop/src/**/*.{css,tsx}'], '3 files'],
    [['shop/src/[id]'], '1 file'],
    [['shop/src/[id]/*.css'], '1 file'],
  ])('%s reads %s', (paths, files) => {
    expect(lacquer(paths)).toEqual({ status: 1, stdout, stderr: `1 finding in ${files}.\n` });
  });

  test.each(['shop/build', 'shop/src/icons.gen.css', 'shop/node_modules/kit'])('%s is read when named', (name) => {
    expect(lacquer([name]).stderr).toBe('1 finding in 1 file.\n');
  });

  test('JSON has the count and the findings, and a broken file hides none', () => {
    write({ 'broken.tsx': '\nconst a = <b style={{ "--x": 1 }' });
    const { status, stdout } = lacquer(['broken.tsx', 'shop'], '--format', 'json');
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toMatchObject({
      files: 3,
      findings: [{ line: 2, rule: 'spelling', variable: '--card-raduis', suggestion: '--card-radius' }],
      errors: [{ file: 'broken.tsx', message: expect.stringContaining('broken.tsx:2: This is not valid TypeScript') }],
    });
  });
});

const samples: [name: string, text: string, findings: string[]][] = [
  [
    'a.scss',
    `@use 'sass:map'; // It's the { base.
    $sizes: (wide: 40rem, logo: url(https://example.com/a.png));
    @mixin night { --color-foreground: #eee; }
    .cart-#{$kind} { --card-radius: #{map.get($sizes, 'a}')}; --card-#{$part}: 1px;
      &__total { --card-raduis: #{
        $gap * 2};
        --button-radius: $gap;
      }
    }`,
    ['5 spelling --card-raduis', '7 value --button-radius'],
  ],
  [
    'a.less',
    `@ink: #123; // Don't fade it.
    .round(@r) when (@r > 0) { --card-radius: (@r * 2); }
    .@{name}-box { .round(2px); --card-bg: darken(#fff, 2%); --card-color: @ink;
      --dialog-bgg: ~"red";
      --dialog-radius: red }`,
    ['4 spelling --dialog-bgg', '5 value --dialog-radius'],
  ],
  [
    'a.tsx',
    `interface Props { pick: <T>(one: T) => T } // '--card-bgg': 1
    export const Cart = <T,>({ n }: Props) => (
      <Theme tokens={{ '--card-raduis': '2px', '--card-radius': \`\${n}px\`, '--cart-count': --n }}>
        It's "empty": --card-bgg
        <Button style={{ ['--button-radius' as string]: 4, color: 'var(--color-primray)' }} />
        <Card className={\`p-2 \${n}
          md:[--card-shadoww:none] [--card-shadow:0_1px_2px_#0003] [--card-radius:\${n}px] bg-(--color-mutde)\`} />
        <Card className="[--card-bg:#222]" />
        <Card className="[--card-bg:#222]" style={{ '--card-color': '#fff', '--card-description-color': '#ddd' }} />
        <Theme colorScheme="dark" tokens={{ '--color-foreground': '#eee' }} />
        <Theme tokens={night ? { '--color-foreground': '#eee' } : {}} />
      </Theme>
    );`,
    [
      '3 spelling --card-raduis',
      '5 spelling --color-primray',
      '5 value --button-radius',
      '7 spelling --card-shadoww',
      '7 spelling --color-mutde',
      '8 contrast --card-bg',
    ],
  ],
  [
    'a.jsx',
    `const darkTokens = { '--color-foreground': '#eee' };
    node.style.setProperty('--dialog-widht', width);
    const Box = styled.div\`
      --card-raduis: \${radius};\`;
    export default () => <a href="//example.com/it's" />;`,
    ['2 spelling --dialog-widht', '4 spelling --card-raduis'],
  ],
];

test.each(samples)('%s reads alike however it was saved', (name, text, findings) => {
  expect(found({ [name]: text })).toEqual(findings);
  const windows = `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const results = [text, windows, Buffer.from(windows, 'utf16le'), Buffer.from(windows, 'utf16le').swap16()].map(
    (content) => (write({ [name]: content }), lacquer([name])),
  );
  expect(results).toEqual(Array(4).fill({ ...results[0], status: 1 }));
});

test("a variable that a script sets and a stylesheet reads is the app's own", () => {
  expect(found({ 'a.tsx': `<a style={{ '--card-bgs': 1 }} />`, 'a.css': 'a { order: var(--card-bgs) }' })).toEqual([]);
});

test('two CSS modules do not share a class', () => {
  const files = { 'a.module.css': '.root { --tooltip-bg: #000 }', 'b.module.css': '.root { --tooltip-color: #fff }' };
  expect(found(files)).toEqual(['1 contrast --tooltip-bg', '1 contrast --tooltip-color']);
});

test.each([
  [':root { --button-bg: #14213d }', true],
  ['.ocean-theme { --button-bg: #14213d }', true],
  [".bar [data-variant='outline'] { --button-bg: #14213d }", true],
  ['.buy { --button-bg: #14213d }', false],
  ['.buy { --button-bg: #14213d; --button-color: #333 }', true],
  ['.search { --input-border-color: #eee }', true],
])('contrast in %s fails: %s', (css, fails) => {
  expect(found({ 'a.css': css }).length > 0).toBe(fails);
});

test('a theme that has a text colour for light alone passes, on the root and scoped', () => {
  const theme = createTheme({ brand: '#ffdb00', background: '#d8d8e0' });
  for (const selector of [':root', '.shop']) expect(found({ 'a.css': themeToCss(theme, { selector }) })).toEqual([]);
});
