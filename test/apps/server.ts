import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { vi } from 'vitest';
import { shellEnv } from './run.ts';

/** Starts a package's command, as in `vite --host 127.0.0.1`, and waits until the address that it prints answers. */
export async function startServer(cwd: string, command: string, env = {}) {
  const [name, ...args] = command.split(' ');
  const folder = path.join(cwd, '../node_modules', name);
  const { bin } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  // Not through npx, which would leave the server running when it is stopped.
  const server = spawn(process.execPath, [path.join(folder, bin[name]), ...args], {
    cwd,
    env: { ...shellEnv, ...env },
  });
  const exit = once(server, 'exit');
  const stop = async () => void (server.kill(), await exit);
  let output = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (output += chunk));

  async function address(): Promise<string> {
    const url = output.match(/http:\/\/127\.0\.0\.1:\d+/)![0];
    await (await fetch(url)).text();
    return url;
  }

  try {
    return { url: await vi.waitFor(address, { timeout: 120_000, interval: 200 }), stop };
  } catch (cause) {
    await stop();
    throw new Error(`"${command}" did not start in ${cwd}.\n${output}`, { cause });
  }
}
