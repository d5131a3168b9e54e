// Writes docs/components/. With --check it writes nothing, and fails if that is stale.
// Either way it fails on a prop without a description, and on a broken link in a guide.
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { listVariables, readRegistry } from '../css/variables.ts';
import { generate } from '../generate.ts';
import { fromRoot, write } from '../paths.ts';
import { extractFamily, findUndescribed } from './extract.ts';
import { listEntries } from './families.ts';
import { findBrokenLinks } from './guide-page.ts';
import { listGuides } from './guides.ts';
import { toMarkdown } from './markdown.ts';
import { createProgram } from './program.ts';
import { findStale } from './stale.ts';

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
const registry = readRegistry();
generate(registry);

const snapshot = createProgram()();
const variables = listVariables(registry);
const families = [...listEntries().keys()].map((name) => extractFamily(snapshot, name, variables));
const pages = new Map(families.map((family) => [`${family.name}.md`, toMarkdown(family)]));
const problems = [...families.flatMap(findUndescribed), ...listGuides().flatMap(({ name }) => findBrokenLinks(name))];

for (const name of findStale(fromRoot('docs/components'), pages)) {
  const file = `docs/components/${name}`;
  if (values.check) problems.push(`${file} is stale. Run "npm run docs".`);
  else if (pages.has(name)) write(file, pages.get(name)!);
  else fs.rmSync(fromRoot(file));
}

for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
