import type { LacquerTheme } from 'lacquer-ui/theming';
import { oklch } from '../../src/theming/color.ts';
import { openFontNames, openFonts } from '../../src/theming/font-rules.ts';
import { toHex } from '../playground/values.ts';
import { neutralNames, neutralOf, withBrand, withNeutral } from './colors.ts';
import { densityNames, densityOf, fontOf, radiusOf, withDensity, withFont, withRadius } from './settings.ts';

const between = (least: number, most: number): number => least + Math.random() * (most - least);

function another<One>(among: readonly One[], current: unknown): One {
  const others = among.filter((one) => one !== current);
  return others[Math.floor(between(0, others.length))];
}

const textFonts = openFontNames.filter((font) => openFonts[font] === 'sans-serif');

/** By the label of the control. The brand is first, since a neutral may be its tint. */
const shuffles = {
  'Brand colour': (theme, label) =>
    withBrand(theme, toHex(oklch(between(0.45, 0.7), between(0.12, 0.22), between(0, 360))), label),
  Neutral: (theme) => withNeutral(theme, another(neutralNames, neutralOf(theme))),
  Font: (theme) => withFont(theme, '--font-sans', another(textFonts, fontOf(theme, '--font-sans'))),
  'Heading font': (theme) => withFont(theme, '--font-heading', another(openFontNames, fontOf(theme, '--font-heading'))),
  Radius: (theme) => withRadius(theme, another([0, 2, 4, 6, 8, 12, 18], radiusOf(theme))),
  Density: (theme) => withDensity(theme, another(densityNames, densityOf(theme))),
} satisfies Record<string, (theme: LacquerTheme, label?: 'light') => LacquerTheme>;

export type Shuffled = keyof typeof shuffles;

export const shuffled = Object.keys(shuffles) as Shuffled[];

/** Gives each setting that is not locked another value. */
export const shuffle = (theme: LacquerTheme, locked: readonly Shuffled[], label?: 'light'): LacquerTheme =>
  shuffled.filter((one) => !locked.includes(one)).reduce((current, one) => shuffles[one](current, label), theme);
