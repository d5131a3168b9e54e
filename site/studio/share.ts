import { themeToCss, type LacquerTheme } from 'lacquer-ui/theming';
import { fontImports } from '../../src/theming/font-rules.ts';
import { decodeTheme, encodeTheme } from '../../src/theming/link.ts';
import { fontFace } from './font-files.ts';
import { fontFilesIn } from './fonts.ts';

const mark = '#theme=';

/** Storybook's manager, with the studio open. */
export const studioUrl = (): string => new URL('./?path=/story/theme-studio--theme-studio', location.href).href;

/** The theme is in the fragment, which no server sees or limits in length. */
export const linkTo = (theme: LacquerTheme): string => studioUrl() + mark + encodeTheme(theme);

/** The window whose address the designer sees: the manager's, unless another site embeds this page. */
export const addressWindow = (): Window => (window.frameElement ? window.parent : window);

/** The theme in the address, if any. It is taken out, or a reload would apply it over later edits. */
export function takeLinkedTheme(): LacquerTheme | undefined {
  const host = addressWindow();
  const { hash, pathname, search } = host.location;
  if (!hash.startsWith(mark)) return undefined;
  host.history.replaceState(host.history.state, '', pathname + search);
  // The manager's router would otherwise write back the address that it remembers.
  host.dispatchEvent(new PopStateEvent('popstate', { state: host.history.state }));
  return decodeTheme(hash.slice(mark.length));
}

/** The theme's stylesheet, after the lines that load its fonts. A designer's font files are expected beside it. */
export function stylesheetOf(theme: LacquerTheme): string {
  const faces = fontFilesIn(theme).map((font) => `${fontFace(font, `./${encodeURIComponent(font.name)}`)}\n`);
  return fontImports(theme) + faces.join('') + themeToCss(theme);
}

export function download(name: string, text: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
