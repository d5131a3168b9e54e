// Presses real keys in Chromium, and checks what the screen reader Orca says.
// Usage: npm run test:speech -- [part of a flow's name…] [--print] [--skip-build]
import { parseArgs } from 'node:util';
import { controls } from './flows/controls.ts';
import { data } from './flows/data.ts';
import { native } from './flows/native.ts';
import { navigation } from './flows/navigation.ts';
import { popups } from './flows/popups.ts';
import { listen } from './listen.ts';
import { buildSite } from './site.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { print: { type: 'boolean' }, 'skip-build': { type: 'boolean' } },
});
const flows = Object.entries({ ...controls, ...popups, ...navigation, ...data, ...native });
const unknown = positionals.filter((part) => !flows.some(([name]) => name.includes(part)));
if (unknown.length > 0) {
  console.error(`No flow is named "${unknown.join('", "')}". Choose from ${flows.map(([name]) => name).join(', ')}.`);
  process.exit(2);
}
const chosen = flows.filter(([name]) => positionals.length === 0 || positionals.some((part) => name.includes(part)));

// An exit, unlike a signal, ends the programs that were started.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

if (!values['skip-build']) await buildSite(flows.map(([, { page }]) => page));
const failed = await listen(chosen, !values.print);
if (!values.print) console.log(`\n${chosen.length} flows, ${failed.length} failed. ${failed.join(', ')}`.trimEnd());
if (failed.length > 0) process.exitCode = 1;
