import type { LacquerTheme } from 'lacquer-ui/theming';
import { openFontsIn, usesFamily, type OpenFont } from '../../src/theming/font-rules.ts';
import { fontFace, fontFiles, onFontFiles, type FontFile } from './font-files.ts';
import { subscribe, themeInHand } from './store.ts';

// As text, so that a font can be given to a frame as well as to this page.
const stylesheets: Record<OpenFont, () => Promise<{ default: string }>> = {
  'DM Sans': () => import('@fontsource-variable/dm-sans/index.css?inline'),
  Geist: () => import('@fontsource-variable/geist/index.css?inline'),
  'IBM Plex Sans': () => import('@fontsource-variable/ibm-plex-sans/index.css?inline'),
  Inter: () => import('@fontsource-variable/inter/index.css?inline'),
  'JetBrains Mono': () => import('@fontsource-variable/jetbrains-mono/index.css?inline'),
  Lora: () => import('@fontsource-variable/lora/index.css?inline'),
  Manrope: () => import('@fontsource-variable/manrope/index.css?inline'),
  Nunito: () => import('@fontsource-variable/nunito/index.css?inline'),
  'Playfair Display': () => import('@fontsource-variable/playfair-display/index.css?inline'),
  Roboto: () => import('@fontsource-variable/roboto/index.css?inline'),
  'Source Sans 3': () => import('@fontsource-variable/source-sans-3/index.css?inline'),
  'Space Grotesk': () => import('@fontsource-variable/space-grotesk/index.css?inline'),
};

const given = new WeakMap<Document, Set<OpenFont | FontFile>>();

/** Gives a page the fonts, each once. */
export function loadFonts(page: Document, fonts: readonly (OpenFont | FontFile)[]): void {
  const has = given.get(page) ?? new Set();
  given.set(page, has);
  const append = (textContent: string) => page.head.append(Object.assign(page.createElement('style'), { textContent }));
  for (const font of fonts.filter((one) => !has.has(one))) {
    has.add(font);
    if (typeof font !== 'string') append(fontFace(font, URL.createObjectURL(font.data)));
    else {
      stylesheets[font]().then(
        (module) => append(module.default),
        // The theme's next typeface shows until a later change tries again.
        () => has.delete(font),
      );
    }
  }
}

/** An open font's list also names it as it would be installed, which asks for no file. */
export const fontFilesIn = (theme: LacquerTheme): FontFile[] =>
  fontFiles().filter(({ family }) => usesFamily(theme, family) && !usesFamily(theme, `${family} Variable`));

export const loadThemeFonts = (page: Document, theme: LacquerTheme): void =>
  loadFonts(page, [...openFontsIn(theme), ...fontFilesIn(theme)]);

/** From now on, this page has the fonts that the theme in hand names. */
export function followThemeFonts(): void {
  const load = (): void => loadThemeFonts(document, themeInHand());
  subscribe(load);
  onFontFiles(load);
  load();
}

/** Whether the device has the typeface: if so, it changes the width of a line. */
export function isInstalled(family: string): boolean {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d')!;
  function widthIn(list: string): number {
    canvas.font = `40px ${list}`;
    return canvas.measureText('Wim lil 017').width;
  }
  return ['monospace', 'serif'].some((generic) => widthIn(`'${family}', ${generic}`) !== widthIn(generic));
}
