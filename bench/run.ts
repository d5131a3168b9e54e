// Usage: npm run bench -- [section…] [--kits lacquer,base] [--rounds 21]
// A name that is no section lists them all.
import os from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { launchBrowser, launchOptions } from '../scripts/browser.ts';
import { weigh } from './bundle.ts';
import { measureFirstLoad } from './first-load.ts';
import { growthSections } from './growth.ts';
import { kitPages } from './kit-pages.ts';
import { findLeaks } from './leaks.ts';
import { printTable } from './report.ts';
import { compareOnServer } from './server.ts';
import { sizeCases } from './sizes.ts';
import { tableSections } from './tables.ts';
import { timingSections } from './timings.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    kits: { type: 'string', default: 'lacquer,base,radix,mantine,mui' },
    rounds: { type: 'string', default: '21' },
  },
});
const kits = [...new Set(['lacquer', 'base', ...values.kits.split(',')])];
const rounds = Number(values.rounds);
const browser = await launchBrowser();
const pages = kitPages(browser);

const sections: Record<string, () => Promise<void>> = {
  async size() {
    const rows = [['Import', ...kits]];
    for (const [name, sources] of Object.entries<Record<string, string>>(sizeCases)) {
      const row = [name];
      for (const kit of kits) row.push(sources[kit] ? `${((await weigh(sources[kit])) / 1000).toFixed(2)} kB` : '');
      rows.push(row);
    }
    printTable('Size, gzipped, without React', rows);
  },
  ...timingSections(pages, kits, rounds),
  server: () => compareOnServer([...kits, 'marked'], rounds),
  ...growthSections(pages, rounds),
  'first-load': () => measureFirstLoad(browser, Math.ceil(rounds / 2)),
  ...tableSections(browser, rounds),
  async leaks() {
    // Frames as fast as they come: this one counts, and times nothing.
    const options = launchOptions();
    const unpaced = await chromium.launch({ ...options, args: [...options.args!, '--disable-frame-rate-limit'] });
    await findLeaks(unpaced, 200).finally(() => unpaced.close());
  },
};

const unknown = positionals.filter((name) => !sections[name]);
if (unknown.length > 0)
  throw new Error(`Unknown section: ${unknown}. Choose from ${Object.keys(sections).join(', ')}.`);

console.log(`${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}, Chromium ${browser.version()}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(sections)) await sections[name]();
await pages.close();
await browser.close();
