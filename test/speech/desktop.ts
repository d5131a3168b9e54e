import { execFileSync, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fromRoot } from '../../scripts/paths.ts';
import { readTranscript, type Utterance } from './transcript.ts';

const busLauncher = '/usr/libexec/at-spi-bus-launcher';
const programs = ['orca', 'Xvfb', 'dbus-daemon', 'xdotool', 'xkbcomp', busLauncher];
const packages = 'orca xvfb dbus-x11 at-spi2-core xdotool x11-xkb-utils xkb-data';

/** Longer than any announcement waits for a pause in typing. */
const quiet = 900;

export interface Desktop {
  env: Record<string, string>;
  version: string;
  xdotool(...args: string[]): string;
  /** Waits until Orca is idle, and for a while longer until `isEnough`. Returns what it said since the last call. */
  listen(isEnough?: (said: Utterance[]) => boolean): Promise<Utterance[]>;
  close(): void;
}

/** Starts Orca on a screen, a bus and a home of its own. Its debug log is kept as `log`. */
export async function startDesktop(log: string): Promise<Desktop> {
  const missing = programs.filter((name) => spawnSync('which', [name]).status !== 0);
  if (missing.length > 0) {
    throw new Error(`Missing: ${missing.join(', ')}. On Debian 12, run:\n  sudo apt-get install ${packages}`);
  }

  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'lacquer-speech-'));
  const preferences = path.join(home, 'orca');
  const transcript = path.join(home, 'transcript');
  fs.cpSync(fromRoot('test/speech/orca'), preferences, { recursive: true });
  for (const file of [transcript, log]) fs.writeFileSync(file, '');
  const env: Record<string, string> = {
    PATH: process.env.PATH!,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    LACQUER_TRANSCRIPT: transcript,
  };

  const children: ChildProcess[] = [];
  function start(command: string, ...args: string[]): ChildProcess {
    children.unshift(spawn(command, args, { env, stdio: ['ignore', 'ignore', 'ignore', 'pipe'], detached: true }));
    return children[0];
  }
  /** Starts a server that writes its address to descriptor 3. */
  async function addressOf(command: string, ...args: string[]): Promise<string> {
    const child = start(command, ...args);
    const [address] = await Promise.race([once(child.stdio[3]!, 'data'), once(child, 'exit').then(() => [])]);
    if (!address) throw new Error(`${command} did not start.`);
    return String(address).trim();
  }
  function close(): void {
    for (const child of children.splice(0)) {
      // Each leads a group, with the services that it started. Orca puts off a polite signal while it is idle.
      const signal = child.spawnfile === 'orca' ? 'SIGKILL' : 'SIGTERM';
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, signal);
    }
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }
  process.once('exit', close);

  env.DISPLAY = `:${await addressOf('Xvfb', '-displayfd', '3', '-nolisten', 'tcp', '-screen', '0', '1100x800x24')}`;
  env.DBUS_SESSION_BUS_ADDRESS = await addressOf('dbus-daemon', '--session', '--nofork', '--print-address=3');
  start(busLauncher, '--launch-immediately', '--a11y=1', '--screen-reader=1');
  const orca = start('orca', '--user-prefs', preferences, '--disable', 'braille', '--debug-file', log);

  let taken = 0;
  async function listen(isEnough: (said: Utterance[]) => boolean = () => true, patience = 5000): Promise<Utterance[]> {
    const began = Date.now();
    for (;;) {
      await sleep(100);
      if (orca.exitCode !== null) throw new Error(`Orca stopped. Only one can run for each user. See ${log}.`);
      const said = readTranscript(transcript).slice(taken);
      const waited = Date.now() - began;
      const isIdle = Date.now() - Math.max(began, fs.statSync(log).mtimeMs) > quiet;
      if (isIdle && (isEnough(said) || waited > patience)) {
        taken += said.length;
        return said;
      }
      if (waited > patience + 30_000) throw new Error(`Orca never fell idle. See ${log}.`);
    }
  }
  const greeting = await listen((said) => said.some(({ text }) => text), 60_000);
  if (greeting.length === 0) throw new Error(`Orca said nothing at its start. See ${log}.`);

  const run = (command: string, ...args: string[]): string =>
    execFileSync(command, args, { env, encoding: 'utf8', timeout: 30_000 }).trim();
  return { env, version: run('orca', '--version'), xdotool: (...args) => run('xdotool', ...args), listen, close };
}
