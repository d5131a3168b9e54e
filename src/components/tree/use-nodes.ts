'use client';
import { useEffect, useMemo, useRef, useState } from 'react';
import { readNodes, type Node, type Nodes, type TreeItem } from './nodes.js';

type LoadChildren = (item: TreeItem) => Promise<readonly TreeItem[] | null | undefined>;

/** The tree's items, and the children of each open branch that had to fetch them. A failed fetch can be made again. */
export function useNodes(
  items: readonly TreeItem[] | null | undefined,
  expanded: readonly string[],
  loadChildren: LoadChildren | undefined,
  onFailure: (node: Node) => void,
): { nodes: Nodes; failed: readonly string[] } {
  const [loaded, setLoaded] = useState<ReadonlyMap<string, readonly TreeItem[]>>(new Map());
  const nodes = useMemo(() => readNodes(items, loaded), [items, loaded]);
  const asked = useRef(new Set<string>());
  const [failed, setFailed] = useState<readonly string[]>([]);
  const latest = useRef(onFailure);

  useEffect(() => {
    latest.current = onFailure;
    // One that an app holds open after it failed is not fetched in a loop.
    for (const id of failed) if (!expanded.includes(id)) asked.current.delete(id);
    for (const id of expanded) {
      const node = nodes.byId.get(id);
      if (!node?.unloaded || !loadChildren || asked.current.has(id)) continue;
      asked.current.add(id);
      if (failed.includes(id)) setFailed((all) => all.filter((one) => one !== id));
      (async () => loadChildren(node.item))().then(
        (children) => setLoaded((all) => new Map(all).set(id, children ?? [])),
        () => {
          setFailed((all) => [...all, id]);
          latest.current(node);
        },
      );
    }
  }, [nodes, expanded, failed, loadChildren, onFailure]);
  return { nodes, failed };
}
