import { wcagContrast } from 'culori';
import { describe, expect, test } from 'vitest';
import { compileModule } from '../../scripts/css/compile.ts';
import { readTokenSet } from '../../scripts/css/tokens.ts';
import { listVariables, readRegistry } from '../../scripts/css/variables.ts';
import { fromRoot } from '../../scripts/paths.ts';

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

test.each([
  ['.a { color: var(--menu-bg, red) }', '--menu-bg is undocumented'],
  ['.a { --color-primary: red }', 'Declaring --color-primary'],
  ['.a { /** --menu-bg <colour> Fill. */ color: var(--menu-bg, red) }', 'unknown kind'],
  ['.a { /** --menu-bg <color> Fill. */ color: red }', 'must read --menu-bg'],
  ['.a { /** --bg <color> Fill. */ color: var(--bg, red) }', 'must start with --menu-'],
  ['.a { @alias --nope-*; }', 'matches no variable'],
  [menu + menu, 'documented twice'],
])('the build refuses %s', async (css, message) => {
  await expect(compile({ menu: css })).rejects.toThrow(message);
});

describe.each(['light', 'dark'])('the %s tokens', (scheme) => {
  const colors = Object.fromEntries(
    readTokenSet(scheme).map((token) => [token.name.replace('--color-', ''), token.default]),
  );
  const surfaces = ['background', 'card', 'popover', 'muted'];
  const tones = ['primary', 'destructive', 'success', 'warning', 'info'];
  const failing = (pairs, least) => pairs.filter(([one, other]) => wcagContrast(colors[one], colors[other]) < least);
  const on = (backgrounds, names) => backgrounds.flatMap((background) => names.map((name) => [name, background]));

  test('give text 4.5:1', () => {
    const own = Object.keys(colors)
      .filter((name) => colors[`${name}-foreground`])
      .map((name) => [`${name}-foreground`, name]);
    expect(
      failing([...own, ...on([...surfaces, 'accent'], ['foreground', 'muted-foreground', ...tones])], 4.5),
    ).toEqual([]);
  });

  test('give control edges and the focus ring 3:1', () => {
    expect(failing(on(surfaces, ['input', 'ring']), 3)).toEqual([]);
  });

  test('name the same colours as the other scheme', () => {
    expect(Object.keys(colors)).toEqual(
      readTokenSet(scheme === 'dark' ? 'light' : 'dark').map((token) => token.name.slice(8)),
    );
  });
});
