import { deflateSync, strToU8 } from 'fflate';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { read } from '../../../scripts/paths.ts';
import { importTheme, ThemeError, themeToCss, themeToTokens } from '../../../src/theming/index.ts';
import { checksum, decodeTheme, encodeTheme } from '../../../src/theming/link.ts';
import { presets } from '../../../src/theming/presets.ts';

const sample = (name: string) => read(`test/formats/v1/${name}`);
const theme = JSON.parse(sample('theme.json'));

function open(text: string) {
  const { theme, ...rest } = importTheme([{ name: 'theme', text }]);
  expect(rest).toMatchObject({ guessed: [], leftover: [], notes: [], matched: true, variants: [] });
  return theme;
}

const formats = {
  'root.css': { write: themeToCss, open, mark: 'format 1' },
  'scoped.css': { write: (one) => themeToCss(one, { selector: '.brand, #app > .dark-side' }), open, mark: 'format 1' },
  'theme.tokens.json': { write: (one) => JSON.stringify(themeToTokens(one)), open, mark: '"version": 1' },
  'link.txt': { write: encodeTheme, open: decodeTheme, mark: '1.' },
};

const hostile = [
  'red; color: blue',
  'red}',
  '</style>',
  'URL(//x)',
  'u\\72l(x)',
  'image-set("x" 1x)',
  'red /*',
  '"open',
  'calc(1px',
  'a\nb',
  'red !important',
  '',
];

describe.each(Object.entries(formats))('%s', (name, format) => {
  test('the version 1 sample opens whole', () => expect(format.open(sample(name))).toEqual(theme));

  test('a newer version is refused', () => {
    expect(() => format.open(sample(name).replace(format.mark, format.mark.replace('1', '2')))).toThrow(
      /version 2.*Update lacquer-ui/,
    );
  });

  test('each preset, and any part of a theme, reads back the same', () => {
    for (const one of [...presets.map((preset) => preset.theme), theme, { light: {}, dark: {} }])
      expect(format.open(format.write(one))).toEqual(one);
    const part = (values) => fc.subarray(Object.entries(values)).map(Object.fromEntries);
    fc.assert(
      fc.property(
        fc.record({ light: part(theme.light), dark: part(theme.dark) }),
        (one) => void expect(format.open(format.write(one))).toEqual({ ...one }),
      ),
      { seed: 6 },
    );
  });

  test('nothing that could leave its declaration or load a URL is written', () => {
    for (const value of hostile)
      expect(() => format.write({ light: { '--color-primary': value }, dark: {} })).toThrow(ThemeError);
    expect(() => format.write({ light: {}, dark: { '--a:b;--c': 'red' } })).toThrow('not a variable name');
  });
});

test.each(['a{}b', '</style>', '.a, ', '@import "x"', ':is(.a', ''])('the selector %j is refused', (selector) => {
  expect(() => themeToCss(theme, { selector })).toThrow('selector takes');
});

test('tokens are DTCG 2025.10, and an edit made in another tool is read', () => {
  const tokens = JSON.parse(JSON.stringify(themeToTokens(theme)));
  expect(tokens.light.color.primary).toMatchObject({ $type: 'color', $value: { colorSpace: 'srgb', hex: '#0f766e' } });
  expect(tokens.light.color.ring.$value).toBe('{light.color.primary}');
  expect(tokens.dark.radius.md).toEqual({ $type: 'dimension', $value: { value: 0.5, unit: 'rem' } });
  tokens.light.color.primary.$value.components = [1, 0, 0];
  expect(open(JSON.stringify(tokens)).light['--color-primary']).toBe('#ff0000');
});

describe('a link', () => {
  const forge = (rows) => {
    const bytes = deflateSync(strToU8(JSON.stringify(rows)));
    return `1.${Buffer.from(bytes).toString('base64url')}.${checksum(bytes)}`;
  };

  test('is short, and needs no escaping', () => {
    for (const { theme } of presets) {
      expect(encodeTheme(theme)).toMatch(/^[\w.-]+$/);
      // A theme that restyles family after family has twice the variables.
      expect(encodeTheme(theme).length).toBeLessThanOrEqual(Object.keys(theme.light).length > 90 ? 2000 : 1500);
    }
  });

  test('is not trusted', () => {
    for (const value of [...hostile, 1, {}])
      expect(() => decodeTheme(forge([['color-primary', value]]))).toThrow('"--color-primary" has');
    expect(() => decodeTheme(forge([['a}', 'red']]))).toThrow('not a variable name');
  });

  test('says when it is damaged', () => {
    const link = encodeTheme(theme);
    for (const text of [
      '',
      'x',
      link.slice(0, -9),
      link.slice(0, 20) + link.slice(24),
      forge({}),
      forge([['a', 'x'.repeat(2e6)]]),
    ]) {
      expect(() => decodeTheme(text)).toThrow('damaged');
    }
  });
});
