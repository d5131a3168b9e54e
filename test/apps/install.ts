import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { listFiles, read, root } from '../../scripts/paths.ts';
import { run } from './run.ts';

const { devDependencies, peerDependenciesMeta } = JSON.parse(read('package.json'));
const installed = (name: string) => JSON.parse(read(`node_modules/${name}/package.json`)).version;
const asInCheckout = (...names: string[]) => Object.fromEntries(names.map((name) => [name, installed(name)]));

/** The packages that the examples use beside Lacquer, such as a form library. */
function examplePackages(): string[] {
  const sources = listFiles('stories', /examples.*\.tsx?$/)
    .map(read)
    .join();
  return Object.keys(devDependencies).filter((name) => new RegExp(`from '${name}['/]`).test(sources));
}

const common = {
  ...asInCheckout('@base-ui/react', ...Object.keys(peerDependenciesMeta), ...examplePackages()),
  '@testing-library/dom': '10.4.2',
  '@testing-library/user-event': '14.6.15',
};

/** Apps share an install, each in a folder of its own inside it. The older React has the older Vite, and Astro brings Vite 6. */
const installs = {
  'react-18': {
    ...common,
    '@vitejs/plugin-react': '5.2.0',
    vite: '7.3.8',
    react: '18.2.0',
    'react-dom': '18.2.0',
    tailwindcss: installed('tailwindcss3'),
  },
  'react-19': {
    ...common,
    ...asInCheckout('react', 'react-dom', 'tailwindcss', 'vite', '@vitejs/plugin-react', 'vitest'),
    ...asInCheckout('typescript', '@types/node', '@types/react', '@types/react-dom'),
    '@astrojs/react': '4.4.2',
    '@babel/preset-env': '7.29.20',
    '@babel/preset-react': '7.29.17',
    '@babel/preset-typescript': '7.29.17',
    '@tailwindcss/vite': installed('tailwindcss'),
    '@testing-library/react': '16.3.3',
    astro: '5.18.2',
    jest: '30.5.2',
    'jest-environment-jsdom': '30.5.2',
    jsdom: '26.1.0',
    next: '16.5.2',
    'next-themes': '0.4.6',
  },
  'no-peers': {
    ...asInCheckout('@base-ui/react', 'react', 'react-dom', 'vite', '@vitejs/plugin-react'),
    ...asInCheckout('typescript', '@types/react', '@types/react-dom'),
  },
};

export type Install = keyof typeof installs;

/** Packs Lacquer and installs the tarball outside the checkout. `LACQUER_APPS` names a folder to use and keep. */
export default async function setup(project: TestProject) {
  const kept = process.env.LACQUER_APPS;
  if (kept) fs.mkdirSync(kept, { recursive: true });
  const folder = fs.realpathSync(kept ?? fs.mkdtempSync(path.join(os.tmpdir(), 'lacquer-apps-')));
  const remove = () => void (kept || fs.rmSync(folder, { recursive: true }));
  try {
    await run(root, `npm pack --pack-destination "${folder}"`);
    const { name, version } = JSON.parse(read('package.json'));
    await Promise.all(
      Object.entries(installs).map(([install, dependencies]) => {
        const cwd = path.join(folder, install);
        fs.mkdirSync(cwd, { recursive: true });
        fs.writeFileSync(
          path.join(cwd, 'package.json'),
          JSON.stringify({ private: true, type: 'module', dependencies }),
        );
        return run(cwd, `npm install --prefer-offline --ignore-scripts --no-audit --no-fund ../${name}-${version}.tgz`);
      }),
    );
  } catch (error) {
    remove();
    throw error;
  }
  project.provide('apps', folder);
  return remove;
}
