import type { LacquerTheme } from 'lacquer-ui/theming';
import { decodeTheme, encodeTheme } from '../../src/theming/link.ts';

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

export function download(name: string, text: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
