import type { Element, ElementContent, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import rehypeSlug from 'rehype-slug';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { SKIP, visit } from 'unist-util-visit';
import { highlight, highlightInline } from './highlight.ts';

// HTML in the Markdown is dropped by `remarkRehype`, so the only raw nodes are those made here.
const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype)
  .use(rehypeSlug)
  .use(rehypeStringify, { allowDangerousHtml: true });

export const raw = (value: string): ElementContent => ({ type: 'raw', value }) as never;

export const toTree = (markdown: string): Root => processor.runSync(processor.parse(markdown));

export function languageOf(code: Element): string {
  return String(code.properties.className ?? '').replace('language-', '');
}

/** A tree as HTML, with its code highlighted. */
export function toHtml(tree: Root): string {
  visit(tree, 'element', (node, _index, parent) => {
    if (node.tagName !== 'code') return undefined;
    const isBlock = parent?.type === 'element' && parent.tagName === 'pre';
    // A line would otherwise break at a hyphen of a flag or a variable.
    if (!isBlock && toString(node).length <= 28) node.properties.dataShort = '';
    node.children = [raw(isBlock ? highlight(toString(node), languageOf(node)) : highlightInline(toString(node)))];
    return SKIP;
  });
  return processor.stringify(tree);
}

const done = new Map<string, string>();

/** A description as HTML. Most are inherited by many parts, so each is rendered once. */
export function prose(markdown: string): string {
  if (!done.has(markdown)) done.set(markdown, toHtml(toTree(markdown)));
  return done.get(markdown)!;
}
