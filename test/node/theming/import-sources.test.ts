import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeFile, importTheme, ThemeError, themeToCss } from '../../../src/theming/index.ts';
import { load, textOf, token } from './load.ts';
import { dark, light, lightOnly, palettes, twoSchemes } from './sources.ts';

const all = { ...twoSchemes, ...lightOnly, ...palettes };
const open = (name: string, map?, variant?) => load({ [name]: all[name] }, map, variant);
const css = (text: string, variant?) => load({ 'a.css': text }, {}, variant);

test.each(Object.keys(twoSchemes))('%s gives both schemes', (name) => {
  const { both, verdicts } = open(name);
  expect([both('--color-primary'), both('--color-background')]).toEqual([
    [light.fill, dark.fill],
    [light.page, dark.page],
  ]);
  expect(verdicts.map((one) => one.readable)).toEqual([true, true]);
});

test.each(Object.keys(lightOnly))('%s gives the light scheme, and says so', (name) => {
  const { both, verdicts } = open(name);
  expect([both('--color-primary'), both('--color-background')]).toEqual([
    [light.fill, undefined],
    [light.page, undefined],
  ]);
  expect(verdicts).toMatchObject([{ readable: true }, { summary: "Dark: no colours found, so it keeps Lacquer's." }]);
});

test.each(Object.keys(palettes))('%s matches no role, and suggests its brand colour', (name) => {
  const { matched, suggestions } = open(name);
  expect([matched, suggestions[0].variable]).toEqual([false, '--color-primary']);
  const mapped = open(name, { '--color-primary': suggestions[0].tokens[0] });
  expect([mapped.matched, mapped.theme.light['--color-primary']]).toEqual([true, light.fill]);
});

describe('variants', () => {
  test.each(['two-brands.json', 'registry.json', 'figma-rest.json'])('%s has a second brand', (name) => {
    const chosen = (result) => Object.fromEntries(result.variants.map((one) => [one.name, one.chosen]));
    expect(chosen(open(name))).toEqual({ Reef: true, Ruby: false });
    const ruby = open(name, {}, 'ruby');
    expect([chosen(ruby), ruby.both('--color-primary')]).toEqual([{ Reef: false, Ruby: true }, ['#9f1239', dark.fill]]);
    expect(() => open(name, {}, 'jade')).toThrow(/no variant "jade".*"Ruby"/);
  });

  test('one with a single scheme keeps the default for the other', () => {
    expect(open('data-theme.css', {}, 'night').both('--color-primary')).toEqual([light.fill, '#fda4af']);
  });

  test("a brand's rule lies over each scheme", () => {
    const text = `:root { --primary: navy; --background: white } .dark { --primary: skyblue; --background: black }
      [data-brand=b] { --primary: maroon } .dark[data-brand=b] { --primary: pink }`;
    expect(css(text).both('--color-primary')).toEqual(['navy', 'skyblue']);
    const { both } = css(text, 'b');
    expect([...both('--color-primary'), ...both('--color-background')]).toEqual(['maroon', 'pink', 'white', 'black']);
  });

  test("color-scheme beats the page's lightness, which beats the name", () => {
    const schemeOf = (body: string) => css(`.light { ${body} }`).verdicts.find((one) => one.primary)!.scheme;
    expect(schemeOf('--primary: teal')).toBe('light');
    expect(schemeOf('--primary: teal; --background: black')).toBe('dark');
    expect(schemeOf('--primary: teal; --background: white; color-scheme: dark')).toBe('dark');
  });

  test('files are told apart by their pages, and files with other tokens are not brands', () => {
    const pages = load({ 'k90.json': { bg: token('#111111') }, 'chalk.json': { bg: token('#fafafa') } });
    expect(pages.both('--color-background')).toEqual(['#fafafa', '#111111']);
    const same = load({ 'a/x.css': ':root { --bg: #fafafa }', 'b/x.css': ':root { --bg: #111111 }' });
    expect(same.both('--color-background')).toEqual(['#fafafa', '#111111']);
    const { both, variants } = load({
      'brand-light.json': { Light: { primary: token('navy') } },
      'brand-dark.json': { Dark: { primary: token('skyblue') } },
      'page-light.json': { bg: token('white') },
      'page-dark.json': { bg: token('black') },
    });
    expect([both('--color-primary'), both('--color-background')[1], variants]).toEqual([
      ['navy', 'skyblue'],
      'black',
      [],
    ]);
  });
});

describe('roles', () => {
  test('a text colour is never a fill', () => {
    const { theme, verdicts } = load({ a: { text: { brand: token(light.ink), danger: token('#b91c1c') } } });
    expect(theme.light).toEqual({ '--color-primary-text': light.ink, '--color-destructive-text': '#b91c1c' });
    expect(verdicts[0].summary).toContain('no primary found');
  });

  test('a fill takes its own text, and not a tint of itself', () => {
    expect(open('property-first.css').both('--color-primary-foreground')).toEqual([light.label, dark.label]);
    expect(open('prefixed-body.css').theme.light['--color-primary-foreground']).toBe('oklch(1 0 0)');
  });

  test('a vivid page needs a plain name', () => {
    const pageOf = (name: string) => load({ a: { [name]: token('#ffe000') } }).verdicts[0].background;
    expect([pageOf('background'), pageOf('bg-primary')]).toEqual(['background', undefined]);
  });

  test("the page's text is the strongest, and a very round medium radius is not the controls'", () => {
    const { theme } = css(':root { --text-regular: #666666; --text-primary: #222222; --radius-medium: 16px }');
    expect(theme.light['--color-foreground']).toBe('#222222');
    expect(theme.light).not.toHaveProperty('--radius-md');
  });

  test("another kit's vivid accent is not our hover colour", () => {
    expect(open('plugin.css').left).toContain('--color-accent');
  });

  test('dark does not inherit a page or a label that was meant for light', () => {
    const { theme, verdicts } = css(
      ':root { --background: white; --primary: navy; --primary-foreground: white } .dark { --primary: skyblue }',
    );
    expect(theme.dark).not.toHaveProperty('--color-background');
    expect(verdicts[1]).toMatchObject({ primary: '--primary', readable: true });
  });

  test('a pair that the file states is kept, and called unreadable', () => {
    const { theme, verdicts } = css(':root { --primary: gold; --primary-foreground: white }');
    expect([theme.light['--color-primary-foreground'], verdicts[0].readable]).toEqual(['white', false]);
  });
});

describe('values', () => {
  test.each([
    ["theme('colors.rose.800')", '#9f1239'],
    ['theme(colors.black / 50%)', 'rgba(0, 0, 0, 0.5)'],
    ['var(--color-rose-800)', 'oklch(45.5% 0.188 13.697)'],
    ['var(--color-red-500)', 'maroon'],
    ['--alpha(var(--color-white) / 10%)', 'rgba(255, 255, 255, 0.1)'],
    ['#{darken($blue, 10%)}', '#0000cc'],
    ['mix(white, $blue, 20%)', '#3333ff'],
    ['rgba($blue, 0.5)', 'rgb(0 0 255 / 0.5)'],
  ])('%s', (value, color) => {
    const { theme } = css(`$blue: #00f; @theme { --color-red-500: maroon } :root { --primary: ${value} }`);
    expect(theme.light['--color-primary']).toBe(color);
  });

  test('a theme() that is unknown is not copied out', () => {
    const { theme, notes } = css(':root { --primary: theme(colors.ours.500) }');
    expect([theme.light, notes[0]]).toEqual([{}, expect.stringContaining('only Tailwind')]);
  });

  test("a plugin's channels may be quoted", () => {
    const variables = [{ name: 'primary', values: { Light: { r: '0', g: '51', b: '153', a: '1' } } }];
    const { theme } = load({ a: { collections: [{ modes: ['Light'], variables }] } });
    expect(theme.light['--color-primary']).toBe('#003399');
  });

  test('a stale alias is a note, until its token is used', () => {
    expect(open('stale-alias.tokens.json').notes.join()).toContain('"promo.badge" refers to "palette.gone"');
    expect(() => open('stale-alias.tokens.json', { 'color-primary': 'promo.badge' })).toThrow('"palette.gone"');
  });
});

test('every source reads alike with a byte-order mark, CRLF and UTF-16', () => {
  for (const [name, content] of Object.entries(all)) {
    const text = `\uFEFF${textOf(content).replaceAll('\n', '\r\n')}`;
    const { theme } = open(name);
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()])
      expect(importTheme([decodeFile(name, bytes)]).theme, name).toEqual(theme);
  }
});

describe('a mangled source gives a theme or a ThemeError', () => {
  const source = (names: string[]) => fc.constantFrom(...names);
  const edits = <Edit>(edit: fc.Arbitrary<Edit>) =>
    fc.array(fc.tuple(fc.nat(5000), edit), { minLength: 1, maxLength: 3 });
  function survives(name: string, content: unknown): void {
    try {
      themeToCss(load({ [name]: content }).theme);
    } catch (error) {
      if (!(error instanceof ThemeError)) throw error;
    }
  }

  test('with its text cut and spliced', () => {
    const pieces = [
      '',
      ...'{}()[]"\':;,$@#\\\n',
      '//',
      '/*',
      '#{',
      'var(',
      'light-dark(',
      'mix(red)',
      'theme()',
      '.dark',
    ];
    fc.assert(
      fc.property(source(Object.keys(all)), edits(fc.tuple(fc.nat(12), fc.constantFrom(...pieces))), (name, list) => {
        let text = textOf(all[name]);
        for (const [at, [cut, piece]] of list)
          text = text.slice(0, at % text.length) + piece + text.slice((at % text.length) + cut);
        survives(name, text);
      }),
      { seed: 15, numRuns: 200 },
    );
  });

  test('with values of the wrong kind', () => {
    const names = Object.keys(all).filter((name) => name.endsWith('.json'));
    const odd = fc.constantFrom<unknown>(null, 0, true, '', '{x}', 'dark', [], [null], {}, { name: {} }, { $ref: '#' });
    const places = (node): [object, string][] =>
      node && typeof node === 'object' ? Object.keys(node).flatMap((key) => [[node, key], ...places(node[key])]) : [];
    fc.assert(
      fc.property(source(names), edits(odd), (name, list) => {
        const document = structuredClone(all[name]);
        for (const [at, value] of list) {
          const found = places(document);
          const [parent, key] = found[at % found.length];
          parent[key] = structuredClone(value);
        }
        survives(name, document);
      }),
      { seed: 15, numRuns: 200 },
    );
  });
});
