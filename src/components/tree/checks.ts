import type { Node, Nodes } from './nodes.js';

// The library's own checkboxes take quadratic time, tick disabled rows, and fetch a whole branch to tick it.

export type Check = boolean | 'mixed';

/** The state of every row. A branch that is named ticks all that it holds, now or once that has loaded. */
export function readChecks({ root }: Nodes, chosen: ReadonlySet<string>): Map<string, Check> {
  const checks = new Map<string, Check>();

  function visit(node: Node, inherited: boolean): Check {
    const named = inherited || chosen.has(node.id);
    const [first = named, ...rest] = node.children.map((child) => visit(child, named));
    const check = rest.every((one) => one === first) ? first : 'mixed';
    checks.set(node.id, check);
    return check;
  }

  visit(root, false);
  return checks;
}

const enabledLeaves = (node: Node): Node[] =>
  node.item.disabled ? [] : node.children.length > 0 ? node.children.flatMap(enabledLeaves) : [node];

/** The ticked leaves after a press on `target`. Those that the tree does not hold now, as under a filter, stay. */
export function toggleCheck(nodes: Nodes, chosen: ReadonlySet<string>, target: Node): string[] {
  const checks = readChecks(nodes, chosen);
  const leaves = enabledLeaves(target);
  const next = leaves.some((leaf) => !checks.get(leaf.id));
  for (const leaf of leaves) checks.set(leaf.id, next);
  const ticked = [...nodes.byId.values()].filter((node) => node.children.length === 0 && checks.get(node.id));
  return [...[...chosen].filter((id) => !nodes.byId.has(id)), ...ticked.map((node) => node.id)];
}
