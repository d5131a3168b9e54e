import { parseArgs } from 'node:util';
import { quote } from '../theming/error.js';
import { linkedTheme } from '../theming/import/read-files.js';
import { checkContrast, importTheme, ThemeError, type ImportThemeResult, type ThemeFile } from '../theming/index.js';
import { describePair } from './check.js';
import { emitter } from './emit.js';
import { readWithSources } from './files.js';
import { options } from './options.js';
import { note } from './print.js';

function readMap(pairs: string[] = []): Record<string, string | null> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const at = pair.indexOf('=');
      if (at < 1)
        throw new ThemeError(`--map takes VARIABLE=TOKEN, as in color-primary=Button.Primary, not ${quote(pair)}.`);
      return [pair.slice(0, at).trim(), pair.slice(at + 1).trim() || null];
    }),
  );
}

/** The files that the arguments name. A studio link holds its theme, so it is its own content. */
function readInputs(names: string[]): ThemeFile[] {
  if (names.length === 0) throw new ThemeError('import needs one or more files, or a studio link. See lacquer --help.');
  const links = names.filter((name) => linkedTheme(name) !== undefined);
  const paths = [...new Set(names)].filter((name) => !links.includes(name));
  const address = paths.find((name) => /^https?:\/\//i.test(name));
  if (address) {
    throw new ThemeError(
      `${quote(address)} has no #theme= in it, and nothing is fetched. Put a studio link in quotes, or download the file.`,
    );
  }
  return [...readWithSources(paths), ...links.map((text) => ({ name: 'The link', text }))];
}

/** An argument as it is typed into a shell. */
const typed = (text: string): string => (/^[\w./=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

/** The `--map` flags for the likeliest tokens, if the primary or the page is missing. */
function mapHint({ suggestions }: ImportThemeResult): string[] {
  const flags = suggestions
    .filter(({ variable }) => /^--color-(primary|background)$/.test(variable))
    .map(({ variable, tokens }) => `--map ${typed(`${variable.slice(2)}=${tokens[0]}`)}`);
  return flags.length > 0 ? [`The likeliest tokens: ${flags.join(' ')}`] : [];
}

function variantHint({ variants }: ImportThemeResult, most: number): string[] {
  const [chosen, others] = [true, false].map((is) =>
    variants.filter((one) => one.chosen === is).map((one) => typed(one.name)),
  );
  if (chosen.length === 0) return [];
  const more = others.length > most ? ` and ${others.length - most} more` : '';
  const rest = others.length > 0 ? ` Choose another with --variant: ${others.slice(0, most).join(', ')}${more}.` : '';
  return [`Variant: ${[...new Set(chosen)].join(', ')}.${rest}`];
}

export function importCommand(args: string[]): number {
  const { values, positionals } = parseArgs({ args, options: options.import, allowPositionals: true });
  const emit = emitter(values);
  const result = importTheme(readInputs(positionals), { map: readMap(values.map), variant: values.variant });
  const { theme, guessed, leftover, notes, matched, verdicts } = result;

  function section<Item>(title: string, items: Item[], print: (item: Item) => string, most = Infinity): string[] {
    const shown = (values.verbose ? items : items.slice(0, most)).map(print);
    const more = items.length - shown.length;
    if (more > 0) shown.push(`… and ${more} more; --verbose lists them all.`);
    return items.length > 0 ? [`${title} (${items.length}):`, ...shown.map((line) => `  ${line}`)] : [];
  }
  const hint = mapHint(result);
  note([
    ...(matched
      ? verdicts.map((one) => one.summary)
      : ['lacquer: No role was matched, so no theme was written. Say which token is which with --map.']),
    ...(matched || hint.length > 0 ? hint : ['For example: --map color-primary=TOKEN --map color-background=TOKEN']),
    ...variantHint(result, values.verbose ? Infinity : 40),
  ]);
  // Only a link's fonts are known to be the studio's. A file's app already has its own way to load them.
  const hasLink = positionals.some((name) => linkedTheme(name) !== undefined);
  if (matched) emit(theme, hasLink);

  const failing = matched ? checkContrast(theme).filter((pair) => !pair.passes && pair.ratio !== null) : [];
  note([
    ...section('Guessed', matched ? guessed : [], ({ variable, token }) => `${variable} = ${token}`),
    ...section(
      'Left over; assign with --map',
      leftover,
      ({ name, light, dark }) => `${name}: ${[...new Set([light, dark])].filter(Boolean).join(' / ').slice(0, 160)}`,
      20,
    ),
    ...section('Failing contrast', failing, describePair, 5),
    ...section('Notes', notes, (text) => text, 20),
  ]);
  return matched ? 0 : 2;
}
