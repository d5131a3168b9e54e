import { read } from '../paths.ts';
import { labelOf, readFamilies } from './families.ts';
import { listGuides } from './guides.ts';

/** The index of the Markdown docs, as llmstxt.org lays it out. It needs no types, so the build stays quick. */
export function llmsText(): string {
  const link = (title: string, file: string, note?: string): string =>
    `- [${title}](docs/${file}.md)${note ? `: ${note.replace(/\s+/g, ' ')}` : ''}`;
  const { name, description } = JSON.parse(read('package.json'));
  return `# Lacquer

> ${description}

Install \`${name}\` and \`@base-ui/react\`. Exports are flat (\`DialogTrigger\`, not \`Dialog.Trigger\`). There is no stylesheet to import and no provider to add. \`${name}/variables.json\` lists every CSS variable.

## Guides

${listGuides()
  .map((guide) => link(guide.title, guide.name, guide.subject))
  .join('\n')}

## Components

${readFamilies()
  .map((family) => link(labelOf(family), `components/${family.name}`, family.description))
  .join('\n')}
`;
}
