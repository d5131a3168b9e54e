import { quote } from '../theming/error.js';
import { fontImports, fontPackages } from '../theming/font-rules.js';
import { ThemeError, themeToCss, themeToTokens, type LacquerTheme } from '../theming/index.js';
import { writeFile } from './files.js';
import type { output } from './options.js';
import { note } from './print.js';

/** Checks the output options before any work is done, and returns what prints or writes a theme. */
export function emitter({
  format = 'css',
  selector,
  out,
}: Partial<Record<keyof typeof output, string>>): (theme: LacquerTheme, withFonts?: boolean) => void {
  if (format !== 'css' && format !== 'tokens')
    throw new ThemeError(`--format takes css or tokens, not ${quote(format)}.`);
  if (format === 'tokens' && selector !== undefined) throw new ThemeError('--selector applies only to --format css.');
  if (out === '') throw new ThemeError('--out takes the name of a file.');
  return (theme, withFonts) => {
    const fonts = withFonts && format === 'css' ? fontImports(theme) : '';
    if (fonts) note([`The theme loads its fonts: npm install ${fontPackages(theme).join(' ')}`]);
    const result =
      format === 'css' ? fonts + themeToCss(theme, { selector }) : `${JSON.stringify(themeToTokens(theme), null, 2)}\n`;
    if (out === undefined) return void process.stdout.write(result);
    writeFile(out, result);
    note([`Wrote ${out}.`]);
  };
}
