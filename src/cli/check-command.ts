import { parseArgs } from 'node:util';
import { quote, ThemeError } from '../theming/error.js';
import { check } from './check.js';
import { readFile } from './files.js';
import { findFiles } from './find-files.js';
import { options } from './options.js';
import { note, printable } from './print.js';
import { scanSource } from './scan-source.js';
import type { Source } from './source.js';

const count = (amount: number, noun: string): string => `${amount || 'No'} ${noun}${amount === 1 ? '' : 's'}`;

/** A file that cannot be read is reported, and hides no finding in the others. */
export function checkCommand(args: string[]): number {
  const { values, positionals } = parseArgs({ args, options: options.check, allowPositionals: true });
  const { format = 'text' } = values;
  if (format !== 'text' && format !== 'json')
    throw new ThemeError(`--format takes text or json, not ${quote(format)}.`);
  if (positionals.length === 0)
    throw new ThemeError('check needs one or more files, folders or globs. See lacquer --help.');

  const sources: Source[] = [];
  const errors: { file: string; message: string }[] = [];
  for (const file of findFiles(positionals)) {
    try {
      sources.push(scanSource(readFile(file)));
    } catch (error) {
      if (!(error instanceof ThemeError)) throw error;
      errors.push({ file, message: error.message });
    }
  }
  const findings = check(sources);
  process.stdout.write(
    format === 'json'
      ? `${JSON.stringify({ files: sources.length, findings, errors }, null, 2)}\n`
      : printable(findings.map(({ file, line, message }) => `${file}:${line}: ${message}`)),
  );
  note([
    ...errors.map(({ message }) => `lacquer: ${message}`),
    ...(sources.length > 0 ? [`${count(findings.length, 'finding')} in ${count(sources.length, 'file')}.`] : []),
  ]);
  return errors.length > 0 ? 2 : Number(findings.length > 0);
}
