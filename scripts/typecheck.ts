import { spawnSync } from 'node:child_process';
import { generate } from './generate.ts';
import { fromRoot } from './paths.ts';

generate();
const tsc = fromRoot('node_modules/typescript/bin/tsc');
process.exit(spawnSync(process.execPath, [tsc, '-p', fromRoot()], { stdio: 'inherit' }).status ?? 1);
