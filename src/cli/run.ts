import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { quote } from '../theming/error.js';
import {
  checkContrast,
  createTheme,
  importTheme,
  ThemeError,
  themeToCss,
  themeToTokens,
  type CreateThemeOptions,
  type LacquerTheme,
} from '../theming/index.js';
import { checkCommand } from './check-command.js';
import { describePair } from './check.js';
import { readWithSources, writeFile } from './files.js';
import { help } from './help.js';
import { options, type output } from './options.js';
import { note } from './print.js';

/** Checks the output options before any work is done, and returns what prints or writes a theme. */
function emitter({
  format = 'css',
  selector,
  out,
}: Partial<Record<keyof typeof output, string>>): (theme: LacquerTheme) => void {
  if (format !== 'css' && format !== 'tokens')
    throw new ThemeError(`--format takes css or tokens, not ${quote(format)}.`);
  if (format === 'tokens' && selector !== undefined) throw new ThemeError('--selector applies only to --format css.');
  if (out === '') throw new ThemeError('--out takes the name of a file.');
  return (theme) => {
    const result =
      format === 'css' ? themeToCss(theme, { selector }) : `${JSON.stringify(themeToTokens(theme), null, 2)}\n`;
    if (out === undefined) return void process.stdout.write(result);
    writeFile(out, result);
    note([`Wrote ${out}.`]);
  };
}

function needFiles(command: string, names: string[]): string[] {
  if (names.length === 0) throw new ThemeError(`${command} needs one or more files. See lacquer --help.`);
  return [...new Set(names)];
}

function themeCommand(args: string[]): number {
  const { values } = parseArgs({ args, options: options.theme });
  if (values.brand === undefined)
    throw new ThemeError("theme needs a colour, as in --brand '#0f766e'. Quote it: a shell takes # for a comment.");
  const emit = emitter(values);
  const theme = createTheme({ ...values, headingFont: values['heading-font'] } as CreateThemeOptions);
  emit(theme);
  const { brand: primary, secondary, destructive, success, warning, info } = values;
  for (const [role, given] of Object.entries({ primary, secondary, destructive, success, warning, info })) {
    for (const [scheme, { [`--color-${role}`]: fill }] of Object.entries(theme)) {
      if (given === undefined || fill.replace('#', '') === given.trim().toLowerCase().replace('#', '')) continue;
      note([`${given} lacks contrast in the ${scheme} scheme, so --color-${role} is ${fill} there.`]);
    }
  }
  return 0;
}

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

function importCommand(args: string[]): number {
  const { values, positionals } = parseArgs({ args, options: options.import, allowPositionals: true });
  const emit = emitter(values);
  const { theme, guessed, leftover, notes } = importTheme(readWithSources(needFiles('import', positionals)), {
    map: readMap(values.map),
  });
  const failing = checkContrast(theme).filter((pair) => !pair.passes && pair.ratio !== null);
  emit(theme);

  const section = (title: string, lines: string[], most = Infinity): string[] => {
    const shown = values.verbose ? lines : lines.slice(0, most);
    const more =
      shown.length < lines.length ? [`… and ${lines.length - shown.length} more; --verbose lists them all.`] : [];
    return lines.length > 0 ? [`${title} (${lines.length}):`, ...[...shown, ...more].map((line) => `  ${line}`)] : [];
  };
  note([
    ...section(
      'Guessed',
      guessed.map(({ variable, token }) => `${variable} = ${token}`),
    ),
    ...section(
      'Left over; assign with --map',
      leftover.map(
        ({ name, light, dark }) => `${name}: ${[...new Set([light, dark])].filter(Boolean).join(' / ').slice(0, 160)}`,
      ),
      40,
    ),
    ...section('Failing contrast', failing.map(describePair), 5),
    ...section('Notes', notes, 20),
  ]);
  return 0;
}

const commands = new Map([
  ['theme', themeCommand],
  ['import', importCommand],
  ['check', checkCommand],
]);

/** Runs the command line, and returns the exit status. */
export function run(all: string[]): number {
  const [name, ...args] = all;
  if (name === undefined) {
    process.stderr.write(help);
    return 2;
  }
  if (name === 'help' || all.includes('--help') || all.includes('-h')) {
    process.stdout.write(help);
    return 0;
  }
  if (name === '--version') {
    console.log(JSON.parse(fs.readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version);
    return 0;
  }
  try {
    const command = commands.get(name);
    if (!command) throw new ThemeError(`${quote(name)} is not a command. Use theme, import or check.`);
    return command(args);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const isUsage = code?.startsWith('ERR_PARSE_ARGS');
    if (!(error instanceof ThemeError) && !isUsage) throw error;
    const hint = /--(brand|neutral|secondary|destructive|success|warning|info|background) .*missing/.test(message)
      ? 'Quote the colour: a shell takes # for a comment.'
      : 'See lacquer --help.';
    note([`lacquer: ${isUsage ? `${message.split(/\.\s|\.$/)[0]}. ${hint}` : message}`]);
    return 2;
  }
}
