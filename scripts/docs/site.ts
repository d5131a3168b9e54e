import fs from 'node:fs';
import type { Variable } from '../../src/theming/variable.ts';
import { listStylesheets, listVariables, readRegistry } from '../css/variables.ts';
import { fromRoot, read } from '../paths.ts';
import { extractFamily, type FamilyDocs } from './extract.ts';
import { listEntries } from './families.ts';
import { guidePage, linksOf } from './guide-page.ts';
import { listGuides } from './guides.ts';
import { llmsText } from './llms.ts';
import { toMarkdown } from './markdown.ts';
import { familyPage, overviewPage } from './page.ts';
import { createProgram } from './program.ts';
import { searchEntries } from './search.ts';

export type Site = Map<string, () => string | Buffer | Promise<string>>;

let known: { css: string; variables: Variable[] } | undefined;

/** Parsed again only when a stylesheet has changed. */
function currentVariables(): Variable[] {
  const css = listStylesheets().map(read).join();
  if (known?.css !== css) known = { css, variables: listVariables(readRegistry()) };
  return known.variables;
}

/**
 * Each call of the result lists the files that Storybook serves beside its own, as the source now is.
 * A file is made only when it is asked for.
 */
export function createSite(currentProgram = createProgram()): () => Site {
  return () => {
    const site: Site = new Map([['llms.txt', llmsText]]);
    const copy = (file: string): unknown => site.set(file, () => fs.readFileSync(fromRoot(file)));
    const data = (name: string, make: () => object): unknown =>
      site.set(`page-data/${name}.json`, async () => JSON.stringify(await make()));
    let shared: [ReturnType<typeof currentProgram>, Variable[]] | undefined;

    data('overview', overviewPage);
    for (const { name } of listGuides()) {
      data(`guides/${name}`, () => guidePage(name));
      copy(`docs/${name}.md`);
      for (const link of linksOf(name)) if (link.kind === 'file') copy(link.file);
    }
    const families: (() => FamilyDocs)[] = [];
    for (const name of listEntries().keys()) {
      let extracted: FamilyDocs | undefined;
      const docs = (): FamilyDocs => {
        const [snapshot, variables] = (shared ??= [currentProgram(), currentVariables()]);
        return (extracted ??= extractFamily(snapshot, name, variables));
      };
      families.push(docs);
      data(`families/${name}`, () => familyPage(docs()));
      site.set(`docs/components/${name}.md`, () => toMarkdown(docs()));
    }
    data('search', () =>
      searchEntries(
        families.map((docs) => docs()),
        currentVariables(),
      ),
    );
    return site;
  };
}
