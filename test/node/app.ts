import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build, type InlineConfig } from 'vite';
import { fromRoot, read } from '../../scripts/paths.ts';

/** An app outside the checkout that holds the published files. Its other packages are links to ours. */
export function createApp() {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lacquer-app-')));
  const { files, dependencies, peerDependencies } = JSON.parse(read('package.json'));
  for (const file of [...files, 'package.json']) {
    fs.cpSync(fromRoot(file), path.join(root, 'node_modules/lacquer-ui', file), { recursive: true });
  }
  for (const name of [...Object.keys({ ...dependencies, ...peerDependencies }), '@types/react']) {
    const link = path.join(root, 'node_modules', name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(fromRoot('node_modules', name), link, 'junction');
  }

  return {
    root,
    write(sources: Record<string, string>) {
      for (const [name, text] of Object.entries(sources)) fs.writeFileSync(path.join(root, name), text);
    },
    node: (...args: string[]) => execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' }),
    async build(config: InlineConfig = {}) {
      // Vitest sets NODE_ENV to "test", which would give a development build.
      const define = { 'process.env.NODE_ENV': '"production"' };
      const result = await build({
        root,
        configFile: false,
        logLevel: 'error',
        define,
        oxc: { jsx: { development: false } },
        ...config,
      });
      return result.output;
    },
    remove: () => fs.rmSync(root, { recursive: true }),
  };
}
