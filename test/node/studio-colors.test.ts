import { describe, expect, test } from 'vitest';
import {
  fillRoles,
  neutralNames,
  neutralOf,
  withBrand,
  withFill,
  withNeutral,
  withPage,
} from '../../site/studio/colors.ts';
import { changedNames, differences, emptyTheme, withValues } from '../../site/studio/edits.ts';
import { fontImports, openFontNames, openFontStack } from '../../src/theming/font-rules.ts';
import { checkContrast, createTheme, importTheme, themeToCss, type LacquerTheme } from '../../src/theming/index.ts';
import { presets } from '../../src/theming/presets.ts';
import { read } from '../../scripts/paths.ts';

const colourful = withValues(createTheme({ brand: '#ffb300', secondary: '#0b5c75', success: '#0d9488' }), {
  '--color-accent': '#fde68a',
  '--color-accent-foreground': '#1c1917',
  '--color-border': 'var(--color-input)',
  '--color-chart-1': '#7c3aed',
  '--button-outline-bg': '#ffffff',
});
const themes = { default: emptyTheme, colourful, ...Object.fromEntries(presets.map((one) => [one.name, one.theme])) };

const changed = (before: LacquerTheme, after: LacquerTheme) => differences(before, after).map(({ name }) => name);
const failures = (theme: LacquerTheme) =>
  checkContrast(theme)
    .filter((pair) => !pair.passes)
    .map(({ foreground, background, scheme }) => `${foreground} on ${background} in ${scheme}`);

function expectOnly(own: RegExp, before: LacquerTheme, after: LacquerTheme): void {
  expect(changed(before, after).filter((name) => !own.test(name))).toEqual([]);
  if (before !== colourful) expect(failures(after)).toEqual([]);
}

describe.each(Object.entries(themes))('on the %s theme', (_name, theme) => {
  test('a brand changes only the primary, the ring and charts', () => {
    for (const brand of ['#ffe600', '#1e1b4b']) {
      const next = withBrand(theme, brand);
      expect(next.light['--color-primary']).toBe(brand);
      expectOnly(/^--color-(primary|ring|chart)/, theme, next);
    }
  });

  test('a neutral changes only greys, and is read back', () => {
    for (const neutral of ['slate', 'stone', 'gray']) {
      const next = withNeutral(theme, neutral);
      expect(neutralOf(next)).toBe(neutral);
      expectOnly(
        /^--color-(background|foreground|card|popover|muted|accent|secondary|border|input|overlay)/,
        theme,
        next,
      );
    }
  });
});

test('a neutral leaves colours, their labels and references alone, and a brand leaves chosen chart colours', () => {
  expect(changed(colourful, withNeutral(colourful, 'slate')).join()).not.toMatch(/accent|secondary|border/);
  expect(changed(colourful, withBrand(colourful, '#0f766e')).join()).not.toMatch(/chart/);
  expect(withBrand(withBrand(emptyTheme, '#b91c1c'), '#0f766e').light['--color-chart-1']).toBe('#0f766e');
});

test('the default neutral undoes any other', () => {
  for (const neutral of neutralNames) {
    expect(changedNames(withNeutral(withNeutral(emptyTheme, neutral), 'default'))).toEqual([]);
  }
});

test.each(fillRoles)('%s changes only itself, is readable, and can be emptied', (role) => {
  const next = withFill(emptyTheme, role, '#f59e0b');
  expect(next.light[`--color-${role}`]).toBe('#f59e0b');
  expect(changed(emptyTheme, next).filter((name) => !name.startsWith(`--color-${role}`))).toEqual([]);
  expect(failures(next).filter((pair) => pair.includes(`--color-${role}`))).toEqual([]);
  expect(changedNames(withFill(next, role))).toEqual([]);
});

test.each([
  ['light', '#f5ecd9', 'dark'],
  ['dark', '#0b2230', 'light'],
] as const)('the %s page keeps the fills and the other scheme, and outlasts a neutral', (scheme, color, other) => {
  const before = withBrand(emptyTheme, '#0f766e');
  const next = withPage(before, scheme, color);
  expect(next[other]).toEqual(before[other]);
  expectOnly(/^--color-(?!(primary|destructive|success|warning|info)$|chart)/, before, next);
  expect(withNeutral(next, 'slate')[scheme]['--color-background']).toBe(color);
  expect(withPage(next, scheme)[scheme]).not.toHaveProperty('--color-muted');
  expect(() => withPage(before, other, color)).toThrow(`takes a ${other} colour`);
});

test.each(openFontNames)('the line for %s loads the family that the theme names, and imports again', (font) => {
  const theme = withValues(emptyTheme, { '--font-heading': openFontStack(font) });
  const [, file] = /@import '(.+)';/.exec(fontImports(theme))!;
  expect(read(`node_modules/${file}`)).toContain(`font-family: ${openFontStack(font).split(',')[0]};`);
  expect(importTheme([{ name: 'theme.css', text: fontImports(theme) + themeToCss(theme) }]).theme).toEqual(theme);
});
