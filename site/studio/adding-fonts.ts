import { toast } from 'lacquer-ui';
import { usesFamily } from '../../src/theming/font-rules.ts';
import { fontStack } from '../../src/theming/create-theme.ts';
import { withValues } from './edits.ts';
import { keepFonts, readFont } from './font-files.ts';
import type { FontToken } from './settings.ts';
import { changeTheme, themeInHand } from './store.ts';

/**
 * Keeps font files, and sets the first in the theme. With no `token` it becomes the text's font, unless the theme
 * names it already. Throws if one cannot be read, and then none is added.
 */
export async function addFonts(files: File[], token?: FontToken): Promise<void> {
  const fonts = await Promise.all(files.map(readFont));
  const [{ family }] = fonts;
  const isSaved = await keepFonts(fonts);
  if (token || !usesFamily(themeInHand(), family)) {
    changeTheme((theme) => withValues(theme, { [token ?? '--font-sans']: fontStack('font', `'${family}'`) }));
  }
  const description = isSaved ? 'It is in both lists of fonts.' : 'This browser cannot store it, so a reload loses it.';
  toast(`Added ${family}`, { id: 'studio', description });
}
