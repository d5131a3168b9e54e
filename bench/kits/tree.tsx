import { Tree, type TreeItem } from 'lacquer-ui/tree';
import type { ReactElement } from 'react';
import type { Kit } from './kit.ts';

/** Open branches of nine leaves each. */
function tree(labels: string[], virtualized: boolean): ReactElement {
  const items: TreeItem[] = [];
  for (let at = 0; at < labels.length; at += 10) {
    const [branch, ...children] = labels.slice(at, at + 10).map((label) => ({ value: label, label }));
    items.push({ ...branch, children });
  }
  const open = items.map((item) => item.value);
  return <Tree aria-label="Items" items={items} defaultExpanded={open} withCheckboxes virtualized={virtualized} />;
}

export default {
  scenes: { tree: (labels) => tree(labels, false), virtualTree: (labels) => tree(labels, true) },
} satisfies Kit;
