import postcss from 'postcss';
import { expect, test } from 'vitest';
import { privateShortener } from '../../scripts/build/short-names.ts';
import { compileModule, stylesheetName } from '../../scripts/css/compile.ts';
import { readTokenSet } from '../../scripts/css/tokens.ts';
import { listStylesheets, listVariables, readRegistry } from '../../scripts/css/variables.ts';
import { fromRoot, read } from '../../scripts/paths.ts';
import { checkContrast } from '../../src/theming/index.ts';

async function compile(families: Record<string, string>) {
  const sources = Object.entries(families).map(([name, css]) => ({
    file: fromRoot(`src/components/${name}/${name}.module.css`),
    css,
  }));
  const registry = readRegistry(sources);
  const compiled = await Promise.all(sources.map(({ file, css }) => compileModule(file, registry, undefined, css)));
  return {
    variables: listVariables(registry).filter((one) => one.family !== 'global'),
    css: compiled.map((one) => one.css).join(''),
  };
}

const menu = `.a { --_x: var(--color-card); /** --menu-bg <color> Fill. */ color: var(--menu-bg, var(--_x)); fill: var(--menu-bg) }`;

test('a variable is written once, and later reads get its default', async () => {
  const { variables, css } = await compile({ menu });
  expect(variables).toEqual([
    { name: '--menu-bg', family: 'menu', kind: 'color', default: 'var(--color-card)', description: 'Fill.' },
  ]);
  expect(css).toContain('fill: var(--menu-bg, var(--_x))');
});

test("an alias is listed for the sibling and read before the family's own variable", async () => {
  const { variables, css } = await compile({ menu, bar: '.b { @alias --menu-*; }' });
  expect(variables[0]).toMatchObject({ name: '--bar-bg', family: 'bar', default: 'var(--menu-bg)' });
  expect(css).toContain('--_0: var(--bar-bg)');
  expect(css).toContain('fill: var(--_0, var(--menu-bg, var(--_x)))');
});

test('a case is listed with the default that its rule gives, and read before the variable of all cases', async () => {
  const cases = `@axis variant --menu-bg; ${menu} .b { @case variant quiet; --_x: var(--color-muted) }`;
  const { variables, css } = await compile({ menu: cases });
  expect(variables[1]).toMatchObject({ name: '--menu-quiet-bg', default: 'var(--menu-bg, var(--color-muted))' });
  expect(css).toContain('--_0: var(--menu-quiet-bg)');
  expect(css).toContain('fill: var(--_0, var(--menu-bg, var(--_x)))');
});

test('sizes follow --scaling, and hairlines do not', async () => {
  const { css } = await compile({ menu: '.a { margin: -1rem var(--spacing-2) 1px var(--border-width-sm) }' });
  expect(css).toContain('calc(-1rem*var(--scaling)) calc(var(--spacing-2)*var(--scaling)) 1px var(--border-width-sm)');
});

test('private names are shortened, except those that a script, a fixed sheet or the whole page knows', () => {
  const css =
    '@property --_known{} .a{--_long-name:var(--_rows) var(--_dir) var(--_known) var(--_0);color:var(--_long-name)}';
  expect(privateShortener([css], ['--_dir'])(css)).toBe(
    '@property --_known{} .a{--_e:var(--_rows) var(--_dir) var(--_known) var(--_a);color:var(--_e)}',
  );
});

test('the tokens that components bring are those of tokens.css', () => {
  const declarations = (...files: string[]) => {
    const found: string[] = [];
    for (const file of files) {
      postcss.parse(read(`dist/css/${file}.css`)).walkDecls((one) => void found.push(`${one.parent.selector} ${one}`));
    }
    return found.filter((one) => !one.includes('--_dir')).sort();
  };
  expect(declarations('core', 'more')).toEqual(declarations('tokens'));
});

test('a shared stylesheet defines variables only for a family that it names', async () => {
  const file = fromRoot('src/shared/list/rows.module.css');
  const css = `@family menu;\n${menu}`;
  const registry = readRegistry([{ file, css }]);
  expect(registry.get('--menu-bg').family).toBe('menu');
  expect((await compileModule(file, registry, undefined, css)).css.trim()).toMatch(/^@layer components.lacquer.family/);
  expect(() => readRegistry([{ file, css: menu }])).toThrow('--menu-bg has no family');
});

test('no two stylesheets are built to one name', () => {
  const names = listStylesheets().map(stylesheetName);
  expect(names).toEqual([...new Set(names)]);
});

test("a default that comes from a shared room is not taken from another family's private variable", () => {
  const defaults = Object.fromEntries(listVariables(readRegistry()).map((one) => [one.name, one.default]));
  expect(defaults['--alert-icon-color']).toBe('var(--color-muted-foreground)');
  const strays = Object.keys(defaults).filter(
    (name) =>
      /--color-chart|--accordion-/.test(defaults[name]) && !/^--(color-chart|chart|sparkline|accordion)-/.test(name),
  );
  expect(strays).toEqual([]);
});

test('no default shows a private variable', () => {
  expect(listVariables(readRegistry()).filter((one) => one.default.includes('--_'))).toEqual([]);
});

test.each([
  ['.a { /** --menu-bg <color> Fill. */ color: var(--menu-bg, var(--_x)) }', 'Nothing sets --_x'],
  ['.a { color: var(--menu-bg, red) }', '--menu-bg is undocumented'],
  ['.a { --color-primary: red }', 'Declaring --color-primary'],
  ['.a { /** --menu-bg <colour> Fill. */ color: var(--menu-bg, red) }', 'unknown kind'],
  ['.a { /** --menu-bg <color> Fill. */ color: red }', 'must read --menu-bg'],
  ['.a { /** --bg <color> Fill. */ color: var(--bg, red) }', 'must start with --menu-'],
  ['.a { @alias --nope-*; }', 'matches no variable'],
  ['.a { @case variant quiet; }', 'List the variables first'],
  ['@axis variant --menu-bg; .a { @case variant quiet; }', 'no family defines it'],
  [menu + menu, 'documented twice'],
])('the build refuses %s', async (css, message) => {
  await expect(compile({ menu: css })).rejects.toThrow(message);
});

test('the default tokens pass every contrast pair', () => {
  const pairs = checkContrast({ light: {}, dark: {} });
  expect(pairs).toHaveLength(104);
  expect(pairs.filter((pair) => !pair.passes)).toEqual([]);
});

test('both schemes name the same colours', () => {
  const names = (scheme: string) => readTokenSet(scheme).map((token) => token.name);
  expect(names('dark')).toEqual(names('light'));
});
