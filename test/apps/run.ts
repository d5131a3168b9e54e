import { exec } from 'node:child_process';

/** A user's shell: nothing of npm's script or of Vitest, and no telemetry or update check. */
export const shellEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_ENV$|TEST$|VITEST|npm_(?!config_)|npm_config_local_prefix)/.test(name),
    ),
  ),
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  NO_COLOR: '1',
};

/** Runs a command and returns all that it printed. A failure throws with the same. */
export function run(cwd: string, command: string, env = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    exec(command, { cwd, env: { ...shellEnv, ...env }, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      error ? reject(new Error(`"${command}" failed in ${cwd}.\n${stdout}${stderr}`)) : resolve(stdout + stderr),
    );
  });
}
