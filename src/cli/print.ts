/** Names and values come from files, and must not drive the terminal. */
export const printable = (lines: string[]): string =>
  lines.map((line) => `${line.replace(/\p{Cc}/gu, ' ')}\n`).join('');

export const note = (lines: string[]): void => void process.stderr.write(printable(lines));
