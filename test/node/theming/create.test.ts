import { formatHex, wcagContrast } from 'culori';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { variables } from '../../../src/generated/variables.ts';
import { checkContrast, createTheme, fixContrast } from '../../../src/theming/index.ts';
import { presets } from '../../../src/theming/presets.ts';
import { checkValue } from '../../../src/theming/value.ts';

const failing = (theme) => checkContrast(theme).filter((pair) => !pair.passes);
const hex = fc.integer({ min: 0, max: 0xffffff }).map((one) => `#${one.toString(16).padStart(6, '0')}`);
const inLight = (light) => ({ light, dark: {} });
const pairOf = (theme, foreground, background) =>
  checkContrast(theme).find((one) => one.foreground === foreground && one.background === background);

describe('createTheme', () => {
  test('passes AA for any brand, and keeps the brand wherever it can pass', () => {
    const extremes = ['#ffff00', '#ffffff', '#000000', '#39ff14', '#ff00ff', '#777777', '#0000ff'];
    fc.assert(
      fc.property(hex, fc.option(hex, { nil: undefined }), (brand, neutral) => {
        const theme = createTheme({ brand, neutral });
        expect(failing(theme)).toEqual([]);
        for (const values of [theme.light, theme.dark]) {
          // Measured again as a screen shows it, without our own arithmetic.
          const on = (color, role) => wcagContrast(formatHex(color), formatHex(values[`--color-${role}`]));
          expect(on(values['--color-primary-foreground'], 'primary')).toBeGreaterThanOrEqual(4.5);
          const least = (color) =>
            Math.min(...['background', 'card', 'popover', 'muted', 'accent'].map((role) => on(color, role)));
          expect(least(values['--color-primary'])).toBeGreaterThanOrEqual(4.5);
          if (least(brand) >= 4.55) expect(values['--color-primary']).toBe(brand);
        }
      }),
      { seed: 6, numRuns: 300, examples: extremes.map((brand) => [brand, undefined]) },
    );
  });

  test('lightens hovered rows to keep a brand that is close', () => {
    expect(createTheme({ brand: '#2563EB' }).light['--color-primary']).toBe('#2563eb');
  });

  test('takes a radius, a density and a font', () => {
    expect(createTheme({ brand: 'teal', radius: 12, density: 'compact', font: 'Source Sans 3' }).dark).toMatchObject({
      '--radius-md': '12px',
      '--radius-sm': '8px',
      '--size-md': '2rem',
      '--font-sans': "'Source Sans 3', system-ui, sans-serif",
    });
  });

  test.each([
    { brand: 'tael' },
    { brand: '#0008' },
    { neutral: 'x' },
    { radius: '-1px' },
    { density: 'tight' },
    { font: 'a;}' },
  ])('refuses %o', (option) => {
    expect(() => createTheme({ brand: 'teal', ...option })).toThrow(`${Object.keys(option)[0]} takes`);
  });
});

test('the six presets pass, hold valid values, and differ in more than hue', () => {
  for (const { theme } of presets) {
    expect(failing(theme)).toEqual([]);
    expect(Object.entries(theme.light).flatMap(([name, value]) => checkValue(name, value) ?? [])).toEqual([]);
  }
  for (const name of ['--radius-md', '--font-sans'])
    expect(new Set(presets.map(({ theme }) => theme.light[name])).size).toBe(6);
});

describe('checkContrast', () => {
  test.each([
    ['#000', 21],
    ['rgb(0 0 0 / 0.5)', 3.98],
    ['color-mix(in srgb, black 50%, transparent)', 3.98],
    ['var(--color-card)', 1],
  ])('measures %s on white', (color, ratio) => {
    expect(
      pairOf(inLight({ '--color-foreground': color }), '--color-foreground', '--color-background').ratio,
    ).toBeCloseTo(ratio, 1);
  });

  test('paints a see-through fill over the page', () => {
    const theme = inLight({ '--color-background': '#000', '--color-primary': '#fff0' });
    expect(pairOf(theme, '--color-primary-foreground', '--color-primary').ratio).toBeCloseTo(21);
  });

  test.each(['currentColor', 'var(--color-ring)'])('does not pass %s, which it cannot know', (color) => {
    expect(pairOf(inLight({ '--color-ring': color }), '--color-ring', '--color-card')).toMatchObject({
      ratio: null,
      passes: false,
    });
  });

  test('measures a warning as it is written, so amber passes and pale yellow fails', () => {
    expect(failing(inLight({ '--color-warning': '#f59e0b' }))).toEqual([]);
    expect(pairOf(inLight({ '--color-warning': '#fef08a' }), '--color-warning', '--color-card').passes).toBe(false);
  });

  test("includes a component's pair once the theme sets it", () => {
    expect(failing(inLight({ '--button-bg': 'yellow' }))).toMatchObject([{ foreground: '--button-color' }]);
  });
});

test('fixContrast mends any one colour without touching a surface or the other scheme', () => {
  const role = fc.constantFrom('primary', 'primary-foreground', 'muted-foreground', 'input', 'warning', 'secondary');
  fc.assert(
    fc.property(role, hex, fc.constantFrom('', '20'), (name, color, alpha) => {
      const theme = inLight({ [`--color-${name}`]: color + alpha });
      const fixed = failing(theme).reduce(fixContrast, theme);
      expect(failing(fixed)).toEqual([]);
      expect(fixed.dark).toEqual({});
      expect(fixed.light).not.toHaveProperty('--color-background');
    }),
    { seed: 6, numRuns: 40 },
  );
});

describe('checkValue', () => {
  test('accepts every default', () => {
    expect(variables.flatMap((one) => checkValue(one.name, one.default) ?? [])).toEqual([]);
  });

  test.each([
    ['--color-primary', '12px'],
    ['--color-primary', '123456'],
    ['--color-primary', '0 0% 100%'],
    ['--color-primary', 'var(--radius-md)'],
    ['--radius-md', '4'],
    ['--transition-fast', '100'],
    ['--weight-bold', '7px'],
    ['--shadow-sm', 'red'],
    ['--font-sans', '12px'],
  ])('refuses %s: %s', (name, value) => expect(checkValue(name, value)).toContain(`${name} takes`));
});
