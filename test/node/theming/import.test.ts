import { describe, expect, test } from 'vitest';
import { decodeFile, importTheme, ThemeError } from '../../../src/theming/index.ts';
import { load, studio, token } from './load.ts';

const srgb = (components, alpha = 1) => token({ colorSpace: 'srgb', components, alpha });

describe('shadcn', () => {
  const clean =
    ':root {\n  --radius: 0.625rem;\n  --primary: #0f766e;\n  --sidebar: #f4f4f5;\n  --hero: #fafafa;\n}\n.dark {\n  --primary: #5eead4;\n}\n';
  const globals = `@import url(https://example.com/a.css?x=1;2);
    @import "tailwindcss"; @plugin "tailwindcss-animate"; @tailwind base;
    @custom-variant dark (&:is(.dark *));
    ${clean}
    @theme inline {
      --color-primary: var(--primary); --color-ring: var(--ring); --shadow-sm: var(--shadow-sm);
      --font-sans: var(--font-geist-sans);
      --radius-sm: calc(var(--radius) - 4px); --radius-lg: var(--radius);
      @keyframes spin { to { rotate: 1turn } }
    }
    .promo { --primary: red }
    @media print { :root { --primary: black } }
    @layer base { * { @apply border-border outline-ring/50; } a::after { content: "}" } }`;

  test('maps roles, spreads the radius, and leaves the rest over', () => {
    const { both, leftover } = load({ 'a.css': clean });
    expect(both('--color-primary')).toEqual(['#0f766e', '#5eead4']);
    expect(both('--radius-md')).toEqual(['0.5rem', '0.5rem']);
    expect(both('--sidebar-bg')[0]).toBe('#f4f4f5');
    expect(leftover).toEqual([{ name: '--hero', file: 'a.css', light: '#fafafa', dark: '#fafafa' }]);
  });

  test('a whole globals.css gives the same theme', () => {
    const { theme, notes, left } = load({ 'globals.css': globals });
    expect(theme).toEqual(load({ 'a.css': clean }).theme);
    expect(notes.join()).toContain('--font-geist-sans');
    expect(left).toContain('.promo.--primary');
  });

  test('bare HSL channels, in a layer or a registry item', () => {
    const css = '@layer base { :root { --primary: 200 50% 20% } .dark { --primary: 200 40% 90% / 80% } }';
    const item = {
      cssVars: {
        theme: { 'font-sans': 'Source Sans 3, serif' },
        light: { primary: '200 50% 20%' },
        dark: { primary: '200 40% 90% / 80%' },
      },
    };
    for (const file of [css, item])
      expect(load({ file }).both('--color-primary')).toEqual(['hsl(200 50% 20%)', 'hsl(200 40% 90% / 80%)']);
    expect(load({ item }).theme.dark['--font-sans']).toBe("'Source Sans 3', serif");
  });
});

test('Figma: modes, alpha, flat keys, absent alias targets and bare numbers', () => {
  const mode = (name, components) => ({
    'color/primary': { ...srgb(components), $extensions: { 'com.figma.aliasData': { targetVariableName: 'Blue/5' } } },
    Veil: token({ colorSpace: 'srgb', components: [1, 1, 1], alpha: 0, hex: '#FFFFFF' }),
    Amount: token(40, 'number'),
    $extensions: { 'com.figma.modeName': name },
  });
  const map = {
    '--color-overlay': 'Veil',
    'button-height': 'Amount',
    '--transition-fast': 'Amount',
    '--opacity-disabled': 'Amount',
  };
  const { theme, both, guessed, left } = load(
    { 'b.json': mode('Dark', [1, 1, 0]), 'a.json': mode('Light', [0, 0, 1]) },
    map,
  );
  expect(both('--color-primary')).toEqual(['#0000ff', '#ffff00']);
  expect(both('--color-primary-foreground')).toEqual(['oklch(1 0 0)', expect.stringMatching(/^oklch\(0.19/)]);
  expect(theme.dark).toMatchObject({
    '--color-overlay': 'rgb(255 255 255 / 0)',
    '--button-height': '40px',
    '--transition-fast': '40ms',
    '--opacity-disabled': '0.4',
  });
  expect(guessed).toEqual([{ variable: '--color-primary', token: 'color/primary', file: 'a.json' }]);
  expect(left).toEqual([]);
});

describe('Tokens Studio', () => {
  const sets = {
    kit: {
      gap: { big: studio('({gap.small} + 2) * 2', 'spacing'), small: studio('6', 'spacing') },
      navy: studio('#001F3F'),
      faint: studio('rgba({navy}, 0.3)'),
      half: { ...studio('{navy}'), $extensions: { 'studio.tokens': { modify: { type: 'alpha', value: '0.5' } } } },
      lift: studio({ x: 0, y: '2', blur: 4, spread: 0, color: 'rgba({faint}, 0.1)', type: 'innerShadow' }, 'boxShadow'),
      face: studio('Work Sans', 'fontFamilies'),
      strong: studio('SemiBold', 'fontWeights'),
    },
    day: { accent: { default: studio('{navy}') } },
    night: { accent: { default: studio('{kit.faint}') } },
  };

  test('sets, aliases with and without the set, arithmetic, rgba() and weights', () => {
    const map = {
      'color-primary': 'accent.default',
      'spacing-4': 'kit.gap.big',
      'shadow-sm': 'lift',
      'weight-bold': 'strong',
      'color-overlay': 'half',
      'font-sans': 'face',
    };
    const { theme, both } = load({ 'a.json': sets }, map);
    expect(both('--color-primary')).toEqual(['#001f3f', 'rgb(0 31 63 / 0.3)']);
    expect(theme.light).toMatchObject({
      '--spacing-4': '16px',
      '--shadow-sm': 'inset 0px 2px 4px 0px rgb(0 31 63 / 0.1)',
      '--weight-bold': '600',
      '--font-sans': "'Work Sans', system-ui, sans-serif",
      '--color-overlay': 'rgb(0 31 63 / 0.5)',
    });
  });

  test('$themes choose the sets, in one file or in a folder', () => {
    const $themes = [
      { name: 'Light', selectedTokenSets: { a: 'enabled', b: 'disabled' } },
      { name: 'Dark', selectedTokenSets: { b: 'enabled' } },
    ];
    const [a, b] = ['#111111', '#eeeeee'].map((one) => ({ primary: studio(one) }));
    for (const files of [{ 'all.json': { a, b, $themes } }, { 'a.json': a, 'b.json': b, '$themes.json': $themes }]) {
      expect(load(files).both('--color-primary')).toEqual(['#111111', '#eeeeee']);
    }
  });
});

describe('DTCG', () => {
  const resolver = {
    version: '2025.10',
    resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/theme' }],
    sets: { base: { sources: [{ $ref: './parts/base.json' }] } },
    modifiers: {
      theme: {
        contexts: { light: [{ $ref: './parts/one.json' }], dark: [{ background: { $root: token('{coal}') } }] },
      },
    },
  };
  const base = {
    coal: srgb([0, 0, 0]),
    empty: { $type: 'color' },
    corner: { $type: 'dimension', md: { $value: { value: 0.5, unit: 'rem' } } },
    radius: { $extends: '{corner}' },
  };

  test('a resolver, $root, $ref, $extends and an empty group', () => {
    const one = { background: { $root: srgb([1, 1, { $ref: '#/coal/$value/alpha' }]) } };
    const { both, left } = load({ 'r.json': resolver, 'base.json': base, 'one.json': one });
    expect(both('--color-background')).toEqual(['#ffffff', '#000000']);
    expect(both('--radius-md')).toEqual(['0.5rem', '0.5rem']);
    expect(left).toEqual(['coal', 'corner.md']);
  });

  test("a resolver's absent source is named", () => {
    expect(() => load({ 'r.json': resolver, 'base.json': base })).toThrow(
      'r.json: This resolver needs "./parts/one.json"',
    );
  });

  test('drafts, with the scheme in the name of the file or of a group', () => {
    const [light, dark] = ['#112233', '#AABBCC'].map((one) => ({ primary: token(one) }));
    for (const files of [
      { 'x-dark.json': dark, 'x.json': light },
      { 'x.json': { light, dark } },
      { 'x.json': { color: { light, dark } } },
    ]) {
      expect(load(files).both('--color-primary')).toEqual(['#112233', '#aabbcc']);
    }
  });

  test('one scheme gives its colours to that scheme alone', () => {
    const { both, notes } = load({ 'dark.json': { primary: token('#aabbcc'), radius: token('4px', 'dimension') } });
    expect([both('--color-primary'), both('--radius-md')]).toEqual([
      [undefined, '#aabbcc'],
      ['4px', '4px'],
    ]);
    expect(notes.join()).toContain('no light scheme');
  });

  test('an overridden token is left over, and a step of another scale is not taken for ours', () => {
    const { left } = load({
      'a.json': { primary: token('red'), spacing: { 4: token('4px', 'dimension') } },
      'b.json': { primary: token('blue') },
    });
    expect(left).toEqual(['spacing.4', 'a.primary']);
  });
});

test('Material: the plain schemes, not the seed', () => {
  const scheme = (primary) => ({ primary, scrim: '#000000' });
  const file = {
    seed: '#FF0000',
    coreColors: { primary: '#FF0000' },
    schemes: { light: scheme('#902020'), dark: scheme('#FFB0B0'), 'dark-high-contrast': scheme('#FFFFFF') },
  };
  const { both, left } = load({ file }, { '--color-ring': null });
  expect(both('--color-primary')).toEqual(['#902020', '#ffb0b0']);
  expect(both('--color-overlay')[0]).toBe('rgb(0 0 0 / 0.32)');
  expect(both('--color-ring')).toEqual([undefined, undefined]);
  expect(left).toEqual(expect.arrayContaining(['seed', 'dark-high-contrast.primary']));
});

describe.each([':root {\n--primary: #0f766e;\n}', '{\n"primary": {"$value": "#0f766e"}\n}'])(
  'as people save %j',
  (text) => {
    const utf16 = (one) => Buffer.from(one, 'utf16le');
    test.each([
      ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
      ['UTF-16', utf16(`\uFEFF${text}`)],
      ['big-endian UTF-16', utf16(`\uFEFF${text}`).swap16()],
      ['UTF-16 with no mark', utf16(text)],
      ['CRLF and upper case', Buffer.from(text.replaceAll('\n', '\r\n').replace('0f766e', '0F766E'))],
      [
        'pasted with a fence and no-break spaces',
        Buffer.from(`\`\`\`css\n${text.replaceAll(' ', '\u00a0')}\n\`\`\`\n`),
      ],
      ['comments and trailing commas', Buffer.from(`/* { */${text.replace('"}', '",}, // brand')}`)],
    ])('%s', (_name, bytes) => {
      const { theme } = load({ a: text });
      expect(theme.light['--color-primary']).toBe('#0f766e');
      expect(importTheme([decodeFile('a', bytes)]).theme).toEqual(theme);
      expect(load({ a: bytes.toString('utf8') }).theme).toEqual(theme);
    });
  },
);

test('the order of keys and quoted numbers make no difference', () => {
  const [muted, subtle] = [srgb(['0.8', '0.8', '0.8'], '1'), token('#eeeeee')];
  for (const bg of [
    { muted, subtle },
    { subtle, muted },
  ])
    expect(load({ a: { bg } }).theme.light['--color-muted']).toBe('#cccccc');
});

test('a broken colour that would have been guessed gets a note', () => {
  expect(load({ a: { surface: srgb([null, 0, 0]) } }).notes[0]).toContain('a: "surface" has no CSS value');
});

describe('bad input', () => {
  const series = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`t${at}`, value(at)]));

  test.each(
    [
      ['{\n"a": 1 "b"}', 'bad:2: This is not valid JSON'],
      [':root {\n--a: 1', 'bad:1: This is not valid CSS: a "}" is missing'],
      [':root {\n--primary: rgb(0 0 0;\n}', 'bad:2: This is not valid CSS: a ")" is missing'],
      [
        ':root {\n--primary: red\n--ring: red }',
        'bad:2: This is not valid CSS: a semicolon is missing after --primary',
      ],
      [' ', 'bad: This file is empty'],
      ['hello', 'bad: This has no design tokens'],
      [{ a: token('{b}') }, 'bad: "a" refers to "b"'],
      [{ a: token('{constructor}') }, 'bad: "a" refers to "constructor"'],
      [{ a: token('{b}'), b: token('{a} * 2') }, 'bad: "a" is in an alias cycle: "a" → "b" → "a"'],
      [{ a: { $extends: '{b}' }, b: { $extends: '{a}' } }, 'bad: "a" is in a cycle'],
      [':root { --primary: var(--brand) }', 'bad:1: "--primary" refers to "--brand"'],
      [':root { --a: var(--b); --b: var(--a) }', 'alias cycle'],
      ['['.repeat(1e6), '100 levels'],
      ['a{'.repeat(101), '100 levels'],
      [' '.repeat(10 * 2 ** 20 + 1), '10 MB'],
      ['é'.repeat(6 * 2 ** 20), '10 MB'],
      [{ ...series(60, (at) => token(at ? `{t${at - 1}} {t${at - 1}}` : 'x')), primary: token('{t59}') }, 'too long'],
      [
        series(40, (at) =>
          at ? { a: { $extends: `{t${at - 1}}` }, b: { $extends: `{t${at - 1}}` } } : { a: token('red') },
        ),
        'too many',
      ],
    ].map(([file, message]) => ({ file, message })),
  )('$message', ({ file, message }) => {
    expect(() => load({ bad: file })).toThrow(ThemeError);
    expect(() => load({ bad: file })).toThrow(message);
  });

  test('a chain of 20,000 aliases resolves', () => {
    const chain = series(20_000, (at) => token(at < 19_999 ? `{t${at + 1}}` : 'red'));
    expect(load({ chain }, { 'color-primary': 't0' }).theme.light['--color-primary']).toBe('red');
  });

  test.each(['red;}', '</style>', 'url(//x)', 'globalThis.ran = 1', '1 / 0'])(
    '%s is left over with a note, and cannot be mapped',
    (value) => {
      const file = { radius: { md: token(value, 'dimension') } };
      expect(load({ file })).toMatchObject({
        left: ['radius.md'],
        notes: expect.arrayContaining([expect.stringContaining('file: "radius.md"')]),
      });
      expect(() => load({ file }, { 'radius-md': 'radius.md' })).toThrow('file: "radius.md"');
      expect(globalThis).not.toHaveProperty('ran');
    },
  );

  test('__proto__ is only a name', () => {
    expect(load({ a: '{"__proto__": {"x": {"$value": 1}}}' }).left).toEqual(['__proto__.x']);
  });

  test('a wrong map or encoding is named', () => {
    expect(() => load({ a: { b: token('red') } }, { 'color-primry': 'b' })).toThrow('"--color-primry", which is not');
    expect(() => load({ a: { b: token('red') } }, { 'color-primary': 'c' })).toThrow(
      '"c" is mapped to --color-primary',
    );
    expect(() => decodeFile('a', Buffer.from('/* é */', 'latin1'))).toThrow('a: This is not UTF-8');
  });
});
