import { ThemeError } from '../theming/error.js';
import { textOf, type ThemeFile } from '../theming/file.js';
import { looksLikeJson } from '../theming/import/readers/json.js';
import { checkVersion } from '../theming/limits.js';
import { scanCss, unwire, type Declaration } from '../theming/scan-css.js';
import { scanScript } from './scan-script.js';
import { computed, type Source } from './source.js';

/** A comment, a string, an unquoted `url()`, or the start of an interpolation. */
const mark =
  /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|url\(\s*[^\s"'()$@#]+\s*\)|[#@]\{|[{}]/g;

/** SCSS or Less as CSS with the same lines: no `//` comments, and one word for each interpolation. */
function asCss(text: string): string {
  let [css, from, depth] = ['', 0, 0];
  const breaks = (skipped: string): string => skipped.replace(/[^\n]/g, '');
  for (const { 0: found, index } of text.matchAll(mark)) {
    const end = index + found.length;
    if (depth > 0) {
      depth += found === '}' ? -1 : Number(/^[#@]?\{$/.test(found));
      if (depth === 0) [css, from] = [css + computed + breaks(text.slice(from, end)), end];
    } else if (found.startsWith('//')) {
      [css, from] = [css + text.slice(from, index), end];
    } else if (/^[#@]\{/.test(found)) {
      [css, from, depth] = [css + text.slice(from, index), index, 1];
    }
  }
  return css + text.slice(from);
}

/** Less works out variables, escapes, arithmetic and functions in a custom property. Sass does only in `#{}`. */
const lessExpression =
  /[@$~*]|^\(|\b(darken|lighten|(de)?saturate|fade(in|out)?|spin|mix|tint|shade|contrast|greyscale|unit|percentage|ceil|floor|color|if|e)\(/;

/** A mixin is used who knows where, perhaps for the dark scheme, and a computed selector may be anything. */
const isPlaced = ({ context }: Declaration): boolean =>
  !context.scope.includes(computed) && !/@(mixin|include|if|else)\b|^[.#][\w-]+ ?\(|^@[\w-]+ ?:/.test(context.scope);

function scanStylesheet(text: string, file: string): Source {
  if (looksLikeJson(text) && /^\s*(\{|\[\s*[{["\]])/.test(text))
    throw new ThemeError('This is JSON, and check reads CSS. Use lacquer import first.', { file });
  const isLess = /\.less$/i.test(file);
  const sheet = scanCss(isLess || /\.scss$/i.test(file) ? asCss(text) : text, file);
  if (sheet.version !== undefined) checkVersion(sheet.version, file);
  const isModule = /\.module\.\w+$/i.test(file);
  const settings = unwire(sheet).map((one) => ({
    ...one,
    value: isLess && lessExpression.test(one.value) ? computed : one.value,
    context: {
      ...one.context,
      // The `.root` of one CSS module is not the `.root` of another.
      scope: isModule && one.context.scope ? `${file} ${one.context.scope}` : one.context.scope,
      // Our own files reset in dark whatever they set for light alone.
      onRoot: one.context.onRoot && sheet.version === undefined,
    },
    placed: isPlaced(one),
  }));
  return { file, settings, reads: sheet.reads };
}

/** The variables that a stylesheet or a script sets and reads. */
export function scanSource(file: ThemeFile): Source {
  const text = textOf(file).replace(/\r\n?/g, '\n');
  return /\.([cm]?[jt]s|[jt]sx)$/i.test(file.name) ? scanScript(text, file.name) : scanStylesheet(text, file.name);
}
