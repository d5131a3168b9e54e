import { listLocales, read } from '../paths.ts';
import { labelOf, readFamilies } from './families.ts';
import { listGuides } from './guides.ts';
import { installLine } from './peers.ts';
import { barrels } from './program.ts';

/** How to get a family that the main entry lacks. */
function importNote(family: string): string {
  const [specifier] = Object.entries(barrels).find(([, file]) => read(file).includes(`/components/${family}/`)) ?? [
    `lacquer-ui/${family}`,
  ];
  if (specifier === 'lacquer-ui') return '';
  const install = installLine(family);
  return ` Import from \`${specifier}\`${install ? `, after \`${install}\`` : ''}.`;
}

/** The index of the Markdown docs, as llmstxt.org lays it out. It needs no types, so the build stays quick. */
export function llmsText(): string {
  const link = (title: string, file: string, note?: string): string =>
    `- [${title}](docs/${file}.md)${note ? `: ${note.replace(/\s+/g, ' ')}` : ''}`;
  const { name, description } = JSON.parse(read('package.json'));
  return `# Lacquer

> ${description}

Install \`${name}\` and \`@base-ui/react\`. Exports are flat (\`DialogTrigger\`, not \`Dialog.Trigger\`). There is no stylesheet to import and no provider to add.

Import components from \`${name}\`, unless their line below names another entry. Each is also in \`${name}/<family>\`, named as its page is. The other entries:

- \`${name}/locales/<tag>\`: the built-in strings, for \`Theme\`'s \`messages\`, in ${listLocales().join(', ')}
- \`${name}/themes/<name>.css\`: a preset theme
- \`${name}/tokens.css\`: the tokens alone, for a page with no component
- \`${name}/styles.css\`: all the CSS, for a shadow root or \`require\`
- \`${name}/tailwind.css\`: the tokens as Tailwind 4 utilities
- \`${name}/shadcn.css\`: makes the components follow a shadcn theme
- \`${name}/variables.json\`: every CSS variable

The command \`npx lacquer\` has \`theme\`, \`import\` and \`check\`.

## Guides

${listGuides()
  .map((guide) => link(guide.title, guide.name, guide.subject))
  .join('\n')}

## Components

${readFamilies()
  .map((family) => link(labelOf(family), `components/${family.name}`, family.description + importNote(family.name)))
  .join('\n')}
`;
}
