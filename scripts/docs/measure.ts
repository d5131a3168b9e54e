// Times the extraction: the whole package from cold, then one family's page after an edit to its JSDoc.
// Usage: npm run docs:measure -- [family…]
import os from 'node:os';
import ts from 'typescript';
import { listVariables, readRegistry } from '../css/variables.ts';
import { generate } from '../generate.ts';
import { extractFamily } from './extract.ts';
import { listEntries } from './families.ts';
import { familyPage } from './page.ts';
import { createProgram } from './program.ts';
import { createSite } from './site.ts';

async function time(work: () => unknown): Promise<{ wall: number; cpu: number }> {
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(cpuStart);
  return { wall: (performance.now() - start) / 1000, cpu: (user + system) / 1e6 };
}

function report(label: string, runs: { wall: number; cpu: number }[]): void {
  const sorted = (key: 'wall' | 'cpu'): number[] => runs.map((run) => run[key]).sort((a, b) => a - b);
  const median = (key: 'wall' | 'cpu'): string => sorted(key)[runs.length >> 1].toFixed(2);
  console.log(`${label}: ${median('wall')} s, ${median('cpu')} s of CPU`);
}

generate();
const names = [...listEntries().keys()];
const edited = process.argv.length > 2 ? process.argv.slice(2) : ['tooltip', 'dialog', 'menu'];
const unknown = edited.filter((name) => !names.includes(name));
if (unknown.length > 0) throw new Error(`Unknown family: ${unknown.join(', ')}.`);

// The edit is made in memory, so that the checkout is left alone.
let edit: { file: string; mark: string } | undefined;
const currentProgram = createProgram((file) => {
  const text = ts.sys.readFile(file);
  return file === edit?.file ? text?.replaceAll('/**', `/** ${edit.mark}`) : text;
});

let families: ReturnType<typeof extractFamily>[] = [];
const whole = await time(() => {
  const [snapshot, variables] = [currentProgram(), listVariables(readRegistry())];
  families = names.map((name) => extractFamily(snapshot, name, variables));
});
report(`Extracting ${names.length} entries from cold`, [whole]);
report('Rendering and highlighting their pages', [await time(() => Promise.all(families.map(familyPage)))]);

const currentSite = createSite(currentProgram);
for (const family of edited) {
  const { symbol } = currentProgram()
    .exportsOf(family)
    .find((one) => one.symbol.valueDeclaration)!;
  const runs = [];
  for (let run = 0; run < 5; run++) {
    const { mark } = (edit = { file: symbol.valueDeclaration!.getSourceFile().fileName, mark: `Edit ${run}.` });
    runs.push(
      await time(async () => {
        const page = await currentSite().get(`page-data/families/${family}.json`)!();
        if (!page.includes(mark)) throw new Error(`The edit did not reach the page of ${family}.`);
      }),
    );
  }
  report(`The page of ${family} after one edit, median of 5`, runs);
}
console.log(`${os.cpus().length} × ${os.cpus()[0].model}, load ${os.loadavg()[0].toFixed(1)}, Node ${process.version}`);
