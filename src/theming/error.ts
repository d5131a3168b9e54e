/** Input that cannot be used. The message names the cause, and the file and token where there is one. */
export class ThemeError extends Error {
  /** Always `'ThemeError'`. */
  override name = 'ThemeError';
  /** The file at fault. */
  readonly file?: string;
  /** The token or variable at fault. */
  readonly token?: string;

  constructor(problem: string, { file, line, token }: { file?: string; line?: number; token?: string } = {}) {
    const place = file === undefined ? '' : `${file}${line ? `:${line}` : ''}: `;
    super(`${place}${token === undefined ? '' : `${quote(token)} `}${problem}`);
    this.file = file;
    this.token = token;
  }
}

/** Someone's text, made fit for one line of a message. */
export function quote(text: unknown): string {
  const whole = String(text);
  return JSON.stringify(whole.length > 120 ? `${whole.slice(0, 120)}…` : whole);
}
