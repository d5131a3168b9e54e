import fs from 'node:fs';
import path from 'node:path';

export const viewport = { width: 900, height: 640 };

/** What the checks need of a browser. */
export interface Tab {
  version: string;
  goto: (url: string) => Promise<unknown>;
  /** The value of an expression in the page, awaited. */
  evaluate: (expression: string) => Promise<unknown>;
  movePointer: (x: number, y: number) => Promise<unknown>;
  /** Presses real keys; `\n` is Enter. */
  type: (text: string) => Promise<unknown>;
  /** The viewport, as a PNG in base64. */
  screenshot: () => Promise<string>;
  close: () => Promise<unknown>;
}

/** Calls a function in the page. It can use nothing from around it but the `__name` that tsx adds. */
export function inPage<Args extends unknown[], Result>(tab: Tab, action: (...args: Args) => Result, ...args: Args) {
  return tab.evaluate(`((__name) => (${action}))((one) => one)(...${JSON.stringify(args)})`) as Promise<
    Awaited<Result>
  >;
}

/** The first of these programs that is installed. */
export function findProgram(names: string[], advice: string): string {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const files = names.flatMap((name) => folders.map((folder) => path.resolve(folder, name)));
  const found = files.find((file) => fs.existsSync(file));
  if (!found) throw new Error(`${names[0]} is not installed. ${advice}`);
  return found;
}

/** Retries until `attempt` stops throwing. */
export async function eventually<Result>(attempt: () => Promise<Result>, tries = 100): Promise<Result> {
  try {
    return await attempt();
  } catch (error) {
    if (tries <= 1) throw error;
    await new Promise((resolve) => setTimeout(resolve, 100));
    return eventually(attempt, tries - 1);
  }
}
