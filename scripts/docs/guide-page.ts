import type { Element } from 'hast';
import { toString } from 'hast-util-to-string';
import { SKIP, visit } from 'unist-util-visit';
import { read } from '../paths.ts';
import { highlight } from './highlight.ts';
import { installCommands } from './install.ts';
import { resolveLink, type GuideLink } from './links.ts';
import type { GuideData, Source } from './model.ts';
import { languageOf, raw, toHtml, toTree } from './prose.ts';

export function codeBlock(code: string, language: string): Source[] {
  const tabs = installCommands(code);
  if (tabs) return tabs.map((tab) => ({ name: tab.name, html: highlight(tab.code, 'sh') }));
  return [{ name: '', html: highlight(code, language) }];
}

const parsed = new Map<string, Element[]>();

function elementsOf(markdown: string): Element[] {
  if (!parsed.has(markdown)) {
    const elements: Element[] = [];
    visit(toTree(markdown), 'element', (node) => void elements.push(node));
    parsed.set(markdown, elements);
  }
  return parsed.get(markdown)!;
}

/** A guide's headings below its title. */
export function headingsOf(name: string): GuideData['headings'] {
  return elementsOf(read(`docs/${name}.md`))
    .filter(({ tagName }) => /^h[2-4]$/.test(tagName))
    .map((node) => ({ id: String(node.properties.id), text: toString(node) }));
}

/** The links of a guide that stay inside the project. */
export function linksOf(name: string, markdown = read(`docs/${name}.md`)): GuideLink[] {
  return elementsOf(markdown).flatMap(({ properties: { href, src } }) =>
    (href ?? src) ? (resolveLink(String(href ?? src), name) ?? []) : [],
  );
}

export function findBrokenLinks(name: string, markdown?: string): string[] {
  const hasHeading = ({ file, hash }: GuideLink): boolean =>
    elementsOf(read(file)).some(({ properties }) => `#${properties.id}` === hash);
  return linksOf(name, markdown)
    .filter((link) => link.kind === 'missing' || (link.kind === 'guide' && link.hash && !hasHeading(link)))
    .map(({ file, hash }) => `docs/${name}.md links to ${file}${hash}, which does not exist.`);
}

export function guidePage(name: string, markdown = read(`docs/${name}.md`)): GuideData {
  const tree = toTree(markdown);
  const blocks: GuideData['blocks'] = [];
  const headings: GuideData['headings'] = [];

  visit(tree, 'element', (node, index, parent) => {
    const { tagName, properties } = node;
    for (const key of ['href', 'src']) {
      if (properties[key]) properties[key] = resolveLink(String(properties[key]), name)?.href ?? properties[key];
    }
    if (tagName === 'h2') headings.push({ id: String(properties.id), text: toString(node) });
    if (tagName === 'table') {
      // A wide table scrolls by itself, so the keyboard must reach it.
      parent!.children[index!] = {
        ...node,
        tagName: 'div',
        properties: { tabIndex: 0, dataTable: '' },
        children: [node],
      };
    }
    if (tagName !== 'pre') return undefined;
    parent!.children[index!] = raw(`<div data-block="${blocks.length}"></div>`);
    blocks.push(codeBlock(toString(node).trimEnd(), languageOf(node.children[0] as Element)));
    return SKIP;
  });
  return { html: toHtml(tree), blocks, headings };
}
