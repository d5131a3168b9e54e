import { Card, Heading, Link, Separator, Text, type HeadingProps } from 'lacquer-ui';
import type { Nodes } from 'mdast';
import { useMemo, type ReactNode } from 'react';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import styles from './editor.module.css';

const parser = unified().use(remarkParse);

function Markdown({ node }: { node: Nodes }): ReactNode {
  const children =
    'children' in node
      ? node.children.map((child, index) => <Markdown key={index} node={child} />)
      : 'value' in node && node.value;
  switch (node.type) {
    case 'heading':
      // A level down, since the screen has the first heading.
      return (
        <Heading level={Math.min(6, node.depth + 1) as HeadingProps['level']} size={node.depth === 1 ? '2xl' : 'lg'}>
          {children}
        </Heading>
      );
    case 'paragraph':
      return <Text size="md">{children}</Text>;
    case 'strong':
      return <strong>{children}</strong>;
    case 'emphasis':
      return <em>{children}</em>;
    case 'inlineCode':
      return <code>{children}</code>;
    case 'code':
      return <pre>{children}</pre>;
    case 'link':
      return /^https?:/.test(node.url) ? (
        <Link href={node.url} target="_blank" rel="noreferrer">
          {children}
        </Link>
      ) : (
        children
      );
    case 'list':
      return node.ordered ? <ol>{children}</ol> : <ul>{children}</ul>;
    case 'listItem':
      return <li>{children}</li>;
    case 'blockquote':
      return <blockquote>{children}</blockquote>;
    case 'thematicBreak':
      return <Separator />;
    case 'break':
      return <br />;
    default:
      return children;
  }
}

export function Preview({ text }: { text: string }) {
  const tree = useMemo(() => parser.parse(text), [text]);
  return (
    <Card render={<section aria-label="Preview" dir="auto" tabIndex={0} />} className={styles.preview}>
      <Markdown node={tree} />
    </Card>
  );
}
