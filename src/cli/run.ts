import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { quote } from '../theming/error.js';
import { createTheme, ThemeError, type CreateThemeOptions } from '../theming/index.js';
import { checkCommand } from './check-command.js';
import { emitter } from './emit.js';
import { help } from './help.js';
import { importCommand } from './import-command.js';
import { options } from './options.js';
import { note } from './print.js';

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
