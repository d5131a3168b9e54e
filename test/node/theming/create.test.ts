import {
  differenceEuclidean,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  formatHex,
  oklch,
  rgb,
  wcagContrast,
} from 'culori';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { variables } from '../../../src/generated/variables.ts';
import { checkContrast, createTheme, fixContrast } from '../../../src/theming/index.ts';
import { computeValue } from '../../../src/theming/compute.ts';
import { readableOn } from '../../../src/theming/derived-color.ts';
import { presets } from '../../../src/theming/presets.ts';
import { checkValue } from '../../../src/theming/value.ts';

const failing = (theme) => checkContrast(theme).filter((pair) => !pair.passes);
const hex = fc.integer({ min: 0, max: 0xffffff }).map((one) => `#${one.toString(16).padStart(6, '0')}`);
const inLight = (light) => ({ light, dark: {} });
const pairOf = (theme, foreground, background) =>
  checkContrast(theme).find((one) => one.foreground === foreground && one.background === background);

// Measured again as a screen shows it, without our own arithmetic.
const contrast = (one, other) => wcagContrast(formatHex(one), formatHex(other));
const brands = '#1db954 #ffdb00 #635bff #ff385c #1d9bf0 #3b82f6 #f97316 #fffc00 #e50914 #008060'.split(' ');
const extremes = ['#ffffff', '#000000', '#39ff14', '#ff00ff', '#777777', '#0000ff'];

describe('createTheme', () => {
  const themes = [...brands, ...extremes, ...fc.sample(hex, { seed: 6, numRuns: 30 })].map((brand) => ({
    brand,
    ...createTheme({ brand }),
  }));

  test('keeps any brand as the fill, and passes AA around it', () => {
    for (const { brand, light, dark } of themes) {
      expect(failing({ light, dark }), brand).toEqual([]);
      expect(light['--color-primary']).toBe(brand);
      const onPage = (color) => contrast(color, dark['--color-background']);
      if (onPage(brand) >= 3.03) expect(dark['--color-primary']).toBe(brand);
      else if (oklch(brand).c > 0.03) expect(onPage(dark['--color-primary']), brand).toBeLessThan(3.15);
      expect(onPage(dark['--color-primary'])).toBeGreaterThanOrEqual(3);
      for (const { '--color-primary': fill, '--color-primary-foreground': label } of [light, dark]) {
        expect(contrast(label, fill), brand).toBeGreaterThanOrEqual(4.5);
        expect(formatHex(label) === '#ffffff', brand).toBe(contrast('white', fill) >= 4.5);
      }
      expect(Object.keys({ ...light, ...dark }).filter((name) => !name.startsWith('--color-'))).toEqual([]);
    }
  });

  test('makes eight chart colours that start from the brand and stay apart without any one kind of cone', () => {
    const sights = [(one) => one, filterDeficiencyProt(1), filterDeficiencyDeuter(1), filterDeficiencyTrit(1)];
    const distance = differenceEuclidean('oklab');
    for (const { brand, light, dark } of themes) {
      if (oklch(brand).c > 0.03 && contrast(brand, 'white') > 3.1) expect(light['--color-chart-1']).toBe(brand);
      for (const values of [light, dark]) {
        const series = [1, 2, 3, 4, 5, 6, 7, 8].map((one) => rgb(formatHex(values[`--color-chart-${one}`])));
        expect(Math.min(...series.map((one) => contrast(one, values['--color-card'])))).toBeGreaterThanOrEqual(3);
        const gaps = sights.flatMap((see) =>
          series.flatMap((one, at) => series.slice(0, at).map((other) => distance(see(one), see(other)))),
        );
        expect(Math.min(...gaps), brand).toBeGreaterThan(0.05);
      }
    }
  });

  test.each(['#1db954', '#ffdb00', '#ffffff', '#000000', '#635bff'])('gives %s a white label on request', (brand) => {
    const theme = createTheme({ brand, label: 'light' });
    expect(failing(theme)).toEqual([]);
    for (const values of [theme.light, theme.dark])
      expect(formatHex(values['--color-primary-foreground'])).toBe('#ffffff');
    const fill = theme.light['--color-primary'];
    if (contrast('white', brand) > 4.5) expect(fill).toBe(brand);
    else expect(contrast('white', fill)).toSatisfy((ratio) => ratio >= 4.5 && ratio < 4.65);
  });

  test('keeps any secondary, status tones and page', () => {
    const background = fc.constantFrom(undefined, '#fdf6e3', '#c8d0e0', '#000000', '#10233f', '#3a3a3a');
    const colors = { brand: hex, secondary: hex, destructive: hex, success: hex, warning: hex, info: hex };
    fc.assert(
      fc.property(fc.record({ ...colors, background, neutral: fc.option(hex, { nil: undefined }) }), (options) => {
        const theme = createTheme(options);
        expect(failing(theme)).toEqual([]);
        for (const role of Object.keys(colors).slice(1)) expect(theme.light[`--color-${role}`]).toBe(options[role]);
        expect({ ...theme.light, ...theme.dark }).not.toHaveProperty('--button-secondary-bg');
        expect({ ...theme.light, ...theme.dark }).not.toHaveProperty('--empty-state-icon-color');
        if (!options.background) return;
        const scheme = contrast(options.background, 'black') > 5 ? 'light' : 'dark';
        expect(theme[scheme]['--color-background']).toBe(options.background);
      }),
      { seed: 6, numRuns: 12, endOnFailure: true },
    );
  });

  test('writes a text colour only where the default falls short', () => {
    const written = (values) => Object.keys(values).filter((name) => name.endsWith('-text'));
    expect(written(createTheme({ brand: '#ffdb00' }).light)).toEqual([]);
    const { light, dark } = createTheme({ brand: '#ffdb00', background: '#d8d8e0' });
    expect(contrast(readableOn(rgb('#ffdb00'), 'light'), light['--color-accent'])).toBeLessThan(4.5);
    expect(written(light)).toContain('--color-primary-text');
    expect(written(dark)).toEqual([]);
  });

  test('takes a radius, a density, fonts and a scaling', () => {
    expect(
      createTheme({
        brand: 'teal',
        radius: 12,
        density: 'compact',
        font: 'Source Sans 3',
        headingFont: 'Lora, serif',
        scaling: '110%',
      }).dark,
    ).toMatchObject({
      '--radius-md': '12px',
      '--font-heading': 'Lora, serif',
      '--scaling': '1.1',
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
    { headingFont: 'a;}' },
    { label: 'white' },
    { secondary: '' },
    { warning: 'ambre' },
    { background: '#777' },
    { scaling: 0 },
    { scaling: '2px' },
  ])('refuses %o', (option) => {
    expect(() => createTheme({ brand: 'teal', ...option })).toThrow(`${Object.keys(option)[0]} takes`);
  });
});

test('the presets pass, hold valid values, and differ in more than hue', () => {
  for (const { theme } of presets) {
    expect(failing(theme)).toEqual([]);
    for (const values of [theme.light, theme.dark]) {
      expect(Object.entries(values).flatMap(([name, value]) => checkValue(name, value) ?? [])).toEqual([]);
      for (const series of [1, 2, 3, 4, 5, 6, 7, 8]) {
        const card = values['--color-card'].replace('var(--color-background)', values['--color-background']);
        expect(contrast(values[`--color-chart-${series}`], card)).toBeGreaterThanOrEqual(3);
      }
    }
  }
  const kinds = (name: string) => new Set(presets.map(({ theme }) => theme.light[name])).size;
  // Two are square.
  expect([kinds('--font-sans'), kinds('--radius-md')]).toEqual([9, 8]);
});

describe('checkContrast', () => {
  test.each([
    ['#000', 21],
    ['rgb(0 0 0 / 0.5)', 3.98],
    ['color-mix(in srgb, black 50%, transparent)', 3.98],
    ['var(--color-card)', 1],
    ['rgb(from white calc(255 - r) 0 0 / 50%)', 3.98],
    ['light-dark(black, white)', 21],
  ])('measures %s on white', (color, ratio) => {
    expect(
      pairOf(inLight({ '--color-foreground': color }), '--color-foreground', '--color-background').ratio,
    ).toBeCloseTo(ratio, 1);
  });

  test('paints a see-through fill over the page', () => {
    const theme = inLight({
      '--color-background': '#000',
      '--color-primary': '#fff0',
      '--color-primary-foreground': '#fff',
    });
    expect(pairOf(theme, '--color-primary-foreground', '--color-primary').ratio).toBeCloseTo(21);
  });

  test.each(['currentColor', 'var(--color-ring)', 'color-mix(in srgb, var(--color-ring), var(--color-ring))'])(
    'does not pass %s, which it cannot know',
    (color) => {
      expect(pairOf(inLight({ '--color-ring': color }), '--color-ring', '--color-card')).toMatchObject({
        ratio: null,
        passes: false,
      });
    },
  );

  test('measures the text and the label that follow a fill', () => {
    const pale = inLight({ '--color-primary': '#5eead4', '--color-warning': '#fef08a' });
    expect(failing({ ...pale, dark: pale.light })).toEqual([]);
    expect(failing(inLight({ ...pale.light, '--color-primary-foreground': '#fff' }))).toMatchObject([
      { foreground: '--color-primary-foreground', background: '--color-primary' },
    ]);
  });

  const faults = [
    [{ '--button-bg': '#14213d' }, '--button-outline-color'],
    [{ '--button-bg-hover': '#14213d' }, '--button-ghost-color'],
    [{ '--button-bg-active': '#eee' }, '--button-primary-color'],
    [{ '--button-secondary-bg': '#333' }, '--button-secondary-color'],
    [{ '--badge-warning-bg': '#a60' }, '--badge-warning-color'],
    [{ '--input-border-color': '#eee' }, '--input-border-color'],
    [{ '--input-bg': '#999' }, '--input-placeholder-color'],
    [{ '--select-border-color': '#eee' }, '--select-border-color'],
    [{ '--radio-border-color': '#eee' }, '--radio-border-color'],
    [{ '--link-color': '#9cf' }, '--link-color'],
    [{ '--dialog-bg': '#222', '--dialog-color': '#fff' }, '--dialog-description-color'],
    [{ '--table-row-bg-hover': '#222' }, '--color-foreground'],
  ] as const;

  test.each(faults)('finds that %o hides %s, and fixContrast mends it', (values, foreground) => {
    const theme = inLight(values);
    expect(failing(theme).map((pair) => pair.foreground)).toContain(foreground);
    expect(failing(failing(theme).reduce(fixContrast, theme))).toEqual([]);
  });

  test.each([
    { '--button-primary-bg': '#14213d' },
    { '--card-border-color': '#fafafa', '--skeleton-bg': '#000' },
    { '--checkbox-border-color': 'transparent', '--checkbox-bg': '#777' },
  ])('passes %o', (values) => expect(failing(inLight(values))).toEqual([]));
});

test("fixContrast does not change the page's text to suit one part", () => {
  const theme = inLight({ '--input-bg': '#ccc', '--color-muted-foreground': '#606060' });
  expect(failing(theme)).not.toEqual([]);
  expect(failing(theme).reduce(fixContrast, theme).light['--color-muted-foreground']).toBe('#606060');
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
    { seed: 6, numRuns: 25, endOnFailure: true },
  );
});

test("a variant's variable computes to its own default, unless the general one is set", () => {
  const secondary = (values) => computeValue('--button-secondary-bg', 'light', (name) => values[name]);
  expect(secondary({ '--color-secondary': 'tan' })).toBe('tan');
  expect(secondary({ '--color-secondary': 'tan', '--button-bg': 'red' })).toBe('red');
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
