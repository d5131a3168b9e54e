import { isTypeScript, readExample, toJavaScript, type ExampleFile } from './examples.ts';
import type { FamilyDocs } from './extract.ts';
import { labelOf, readFamilies, readFamily } from './families.ts';
import { codeBlock } from './guide-page.ts';
import { listGuides } from './guides.ts';
import { escapeHtml, highlight } from './highlight.ts';
import { familyUrl, guideUrl, storySlug } from './links.ts';
import { firstSentence, importLine } from './markdown.ts';
import { anchorOf, type FamilyPageData, type Member, type OverviewData, type Source } from './model.ts';
import { prose } from './prose.ts';

const sources = new Map<string, Promise<Source>>();

/** An edit elsewhere does not convert and highlight an example again. */
function sourceOf(file: ExampleFile): Promise<Source> {
  const key = file.name + file.code;
  if (!sources.has(key)) sources.set(key, toSource(file));
  return sources.get(key)!;
}

async function toSource(file: ExampleFile): Promise<Source> {
  const toHtml = ({ name, code }: ExampleFile): string => highlight(code.trimEnd(), name.split('.').at(-1)!);
  const source = { name: file.name, html: toHtml(file) };
  if (!isTypeScript(file.name)) return source;
  const js = await toJavaScript(file);
  return { ...source, js: js.code ? { name: js.name, html: js.code === file.code ? undefined : toHtml(js) } : null };
}

const described = <Item extends { description: string }>(item: Item): Item => ({
  ...item,
  description: prose(item.description),
});

export async function familyPage(docs: FamilyDocs): Promise<FamilyPageData> {
  const hrefs = new Map(
    Object.entries(docs.links).map(([name, link]) => {
      const { title } = link.family === docs.name ? docs : readFamily(link.family);
      return [name, `${familyUrl(title)}#${anchorOf(link.name)}`];
    }),
  );
  const type = (text: string): string =>
    highlight(text, 'type').replace(/\b[A-Z]\w+/g, (name) =>
      hrefs.has(name) ? `<a href="${hrefs.get(name)}">${name}</a>` : name,
    );
  const member = (one: Member): Member => ({
    ...described(one),
    type: type(one.type),
    shortType: one.shortType === one.type ? type(one.type) : escapeHtml(one.shortType),
    default: one.default && highlight(one.default, 'tsx'),
  });

  const examples: FamilyPageData['examples'] = {};
  for (const { exportName, description, file } of docs.stories) {
    const files = file ? readExample(file) : [];
    examples[storySlug(exportName)] = {
      description: prose(description),
      sources: await Promise.all(files.map(sourceOf)),
    };
  }

  return {
    name: docs.name,
    title: labelOf(docs),
    description: prose(docs.description),
    install: docs.install ? codeBlock(docs.install, 'sh') : undefined,
    importLine: highlight(importLine(docs), 'tsx'),
    baseUi: docs.baseUi,
    examples,
    anatomy: docs.anatomy && highlight(docs.anatomy, 'tsx'),
    keyboard: docs.keyboard.map(({ keys, action }) => ({ keys, action: prose(action) })),
    exports: docs.exports.map((one) => ({
      ...described(one),
      members: one.members.map(member),
      parameters: one.parameters?.map(member),
      returns: one.returns && member(one.returns),
      definition: one.definition && type(one.definition),
      hooks: one.hooks.map(described),
      slots: one.slots.map((slot) => ({ ...described(slot), hooks: slot.hooks.map(described) })),
    })),
    variables: docs.variables.map((one) => ({ ...described(one), default: escapeHtml(one.default) })),
  };
}

export function overviewPage(): OverviewData {
  return {
    install: codeBlock('npm install lacquer-ui @base-ui/react', 'sh'),
    guides: listGuides().map(({ name, label }) => ({ title: label, href: guideUrl(name) })),
    families: readFamilies()
      .filter(({ stories }) => stories.length > 0)
      .map((family) => ({
        name: family.name,
        title: labelOf(family),
        href: familyUrl(family.title),
        description: prose(firstSentence(family.description)),
        story: (family.stories.find(({ exportName }) => exportName === 'Playground') ?? family.stories[0]).exportName,
      })),
  };
}
