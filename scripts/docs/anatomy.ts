import ts from 'typescript';
import { parse } from './syntax.ts';

/** How the parts nest, as JSX. Each part stands where the examples first put it inside another. */
export function anatomyOf(parts: string[], exampleFiles: string[]): { code?: string; order: string[] } {
  const parents = new Map<string, string | undefined>();
  const order: string[] = [];
  const isInside = (name: string | undefined, outer: string): boolean =>
    name !== undefined && (name === outer || isInside(parents.get(name), outer));

  function place(name: string, parent: string | undefined, earlier: string | undefined): void {
    if (parents.get(name) || isInside(parent, name) || (parents.has(name) && !parent)) return;
    if (parents.has(name)) order.splice(order.indexOf(name), 1);
    parents.set(name, parent);
    const follows = earlier && parents.get(earlier) === parent;
    order.splice(follows ? order.indexOf(earlier) + 1 : earlier || !parent ? order.length : 0, 0, name);
  }

  function visit(node: ts.Node, within: { name?: string; last?: string }): void {
    if (ts.isJsxAttribute(node) && node.name.getText() === 'render') return;
    const tag = ts.isJsxElement(node) ? node.openingElement : ts.isJsxSelfClosingElement(node) ? node : undefined;
    const name = tag?.tagName.getText() ?? '';
    const isPart = parts.includes(name);
    if (isPart) {
      place(name, within.name, within.last);
      within.last = name;
    }
    const inner = isPart ? { name } : within;
    ts.forEachChild(node, (child) => visit(child, inner));
  }
  for (const file of exampleFiles) visit(parse(file), {});

  const childrenOf = (parent?: string): string[] => order.filter((name) => parents.get(name) === parent);
  const flatten = (name: string): string[] => [name, ...childrenOf(name).flatMap(flatten)];
  function lines(name: string): string[] {
    const inner = childrenOf(name).flatMap(lines);
    return inner.length > 0 ? [`<${name}>`, ...inner.map((line) => `  ${line}`), `</${name}>`] : [`<${name} />`];
  }
  const roots = childrenOf();
  return {
    code: roots.length < order.length ? roots.flatMap(lines).join('\n') : undefined,
    order: roots.flatMap(flatten),
  };
}
