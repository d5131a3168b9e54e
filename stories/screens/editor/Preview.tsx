import { Prose } from 'lacquer-ui';
import type { Nodes } from 'mdast';
import { createElement, useMemo, type ReactNode } from 'react';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

const parser = unified().use(remarkParse);

const tags: Partial<Record<Nodes['type'], string>> = {
  paragraph: 'p',
  strong: 'strong',
  emphasis: 'em',
  inlineCode: 'code',
  code: 'pre',
  listItem: 'li',
  blockquote: 'blockquote',
  thematicBreak: 'hr',
  break: 'br',
};

function tagOf(node: Nodes, parent?: Nodes) {
  // A level down, since the screen has the first heading.
  if (node.type === 'heading') return `h${Math.min(6, node.depth + 1)}`;
  if (node.type === 'list') return node.ordered ? 'ol' : 'ul';
  if (node.type === 'paragraph' && parent?.type === 'listItem' && !parent.spread) return undefined;
  return tags[node.type];
}

function Markdown({ node, parent }: { node: Nodes; parent?: Nodes }): ReactNode {
  const value = 'value' in node ? node.value : undefined;
  const children =
    'children' in node
      ? node.children.map((child, index) => <Markdown key={index} node={child} parent={node} />)
      : value;
  if (node.type === 'link' && /^https?:/.test(node.url)) {
    return (
      <a href={node.url} target="_blank" rel="noreferrer">
        {children}
      </a>
    );
  }
  const tag = tagOf(node, parent);
  return tag ? createElement(tag, null, children) : children;
}

export function Preview({ text }: { text: string }) {
  const tree = useMemo(() => parser.parse(text), [text]);
  return (
    <Prose dir="auto">
      <Markdown node={tree} />
    </Prose>
  );
}
