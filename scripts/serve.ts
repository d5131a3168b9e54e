import { spawnSync } from 'node:child_process';
import { preview } from 'vite';
import { fromRoot } from './paths.ts';

export interface Site {
  url: string;
  close: () => Promise<void>;
}

/** Serves a folder on a free local port. Given a `base`, it is a static host: a file is below that path, or not found. */
export async function serve(folder: string, base?: string): Promise<Site> {
  const server = await preview({
    configFile: false,
    logLevel: 'silent',
    root: folder,
    base,
    appType: base ? 'mpa' : 'spa',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { url: server.resolvedUrls!.local[0], close: () => server.close() };
}

export function buildStorybook(settings: Record<string, string> = {}): string {
  const env = { ...process.env, ...settings, NODE_ENV: 'production' };
  const { status, stdout, stderr } = spawnSync('npm run build:storybook', { cwd: fromRoot(), env, shell: true });
  if (status !== 0) throw new Error(`Storybook did not build.\n${stdout}${stderr}`);
  return fromRoot('storybook-static');
}
