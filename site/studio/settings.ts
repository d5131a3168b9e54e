import type { LacquerTheme } from 'lacquer-ui/theming';
import { densities } from '../../src/generated/theme-sources.ts';
import { fontStack, radiusScale } from '../../src/theming/create-theme.ts';
import { familiesOf, openFontNames, openFontStack } from '../../src/theming/font-rules.ts';
import { defaultValue } from '../../src/theming/theme.ts';
import { resolveValue, toPixels } from '../playground/values.ts';
import { withValues } from './edits.ts';

// How the controls of shape and type read a theme, and what they do to it.

export const radiusOf = (theme: LacquerTheme): number =>
  Math.round(toPixels(resolveValue('--radius-md', theme, 'light')) ?? 0);

export const withRadius = (theme: LacquerTheme, pixels: number): LacquerTheme =>
  withValues(theme, radiusScale(`${pixels / 16}rem`));

export const densityNames = Object.keys(densities);

export const densityOf = ({ light }: LacquerTheme): string | undefined =>
  densityNames.find((one) =>
    Object.entries(densities[one]).every(([name, value]) => (light[name] ?? defaultValue(name, 'light')) === value),
  );

export function withDensity(theme: LacquerTheme, density: string): LacquerTheme {
  const scale = Object.entries(densities[density] ?? {});
  const values = scale.map(([name, value]) => [name, density === 'default' ? undefined : value]);
  return withValues(theme, Object.fromEntries(values));
}

/** As a percentage. */
export const scalingOf = ({ light }: LacquerTheme): number => Math.round((Number(light['--scaling']) || 1) * 100);

export const withScaling = (theme: LacquerTheme, percent: number): LacquerTheme =>
  withValues(theme, { '--scaling': percent === 100 ? undefined : String(percent / 100) });

export type FontToken = '--font-sans' | '--font-heading';

/** The name that was chosen or typed, or else the whole list. */
export function fontOf({ light }: LacquerTheme, name: FontToken): string {
  const list = light[name] ?? '';
  const isOne = /^[^,]+, system-ui, sans-serif$/.test(list);
  return openFontNames.find((font) => list === openFontStack(font)) ?? (isOne ? familiesOf(list)[0] : list);
}

/** Takes a typeface or a list of them. Empty text returns to the default. */
export function withFont(theme: LacquerTheme, name: FontToken, text: string): LacquerTheme {
  const open = openFontNames.find((font) => font.toLowerCase() === text.toLowerCase());
  return withValues(theme, { [name]: open ? openFontStack(open) : text ? fontStack('font', text) : undefined });
}
