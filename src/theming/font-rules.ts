import type { LacquerTheme } from './theme.js';

/** The open fonts that the studio offers, each with the generic family that stands in for it. Fontsource packages them. */
export const openFonts = {
  'DM Sans': 'sans-serif',
  Geist: 'sans-serif',
  'IBM Plex Sans': 'sans-serif',
  Inter: 'sans-serif',
  'JetBrains Mono': 'monospace',
  Lora: 'serif',
  Manrope: 'sans-serif',
  Nunito: 'sans-serif',
  'Playfair Display': 'serif',
  Roboto: 'sans-serif',
  'Source Sans 3': 'sans-serif',
  'Space Grotesk': 'sans-serif',
};

export type OpenFont = keyof typeof openFonts;

export const openFontNames = Object.keys(openFonts) as OpenFont[];

/** The second name is the one that the font has where it is installed. */
export const openFontStack = (font: OpenFont): string => `'${font} Variable', '${font}', ${openFonts[font]}`;

export const familiesOf = (list: string): string[] => list.split(',').map((one) => one.trim().replace(/["']/g, ''));

/** Whether any of the theme's values names the typeface. */
export const usesFamily = ({ light, dark }: LacquerTheme, family: string): boolean =>
  [...Object.values(light), ...Object.values(dark)].some(
    (value) => value.includes(family) && familiesOf(value).includes(family),
  );

export const openFontsIn = (theme: LacquerTheme): OpenFont[] =>
  openFontNames.filter((font) => usesFamily(theme, `${font} Variable`));

/** What an app installs to have the theme's open fonts. */
export const fontPackages = (theme: LacquerTheme): string[] =>
  openFontsIn(theme).map((font) => `@fontsource-variable/${font.toLowerCase().replaceAll(' ', '-')}`);

/** The lines that load those fonts. They go first in a stylesheet. */
export function fontImports(theme: LacquerTheme): string {
  const packages = fontPackages(theme);
  if (packages.length === 0) return '';
  const imports = packages.map((name) => `@import '${name}/index.css';\n`).join('');
  return `/* npm install ${packages.join(' ')} */\n${imports}\n`;
}
