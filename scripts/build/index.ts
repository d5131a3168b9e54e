import fs from 'node:fs';
import { listVariables, readRegistry } from '../css/variables.ts';
import { llmsText } from '../docs/llms.ts';
import { generate } from '../generate.ts';
import { fromRoot, write } from '../paths.ts';
import { buildModules } from './modules.ts';
import { nameClientExports } from './named-exports.ts';
import { buildStyles } from './styles.ts';
import { buildVendored } from './vendor.ts';

fs.rmSync(fromRoot('dist'), { recursive: true, force: true });

const registry = readRegistry();
generate(registry);
write('dist/variables.json', `${JSON.stringify(listVariables(registry), null, 2)}\n`);
write('llms.txt', llmsText());
buildModules(await buildStyles(registry));
nameClientExports('dist');
await buildVendored();
fs.chmodSync(fromRoot('dist/cli/index.js'), 0o755);

// Imported late, because it reads what `generate` wrote.
(await import('./themes.ts')).buildThemes();
