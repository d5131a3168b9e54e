import { Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';

export const isFragment = (node: unknown): node is ReactElement<{ children?: ReactNode }> =>
  isValidElement(node) && node.type === Fragment;

/** The text of a node that holds nothing else. */
export function onlyText(node: unknown): string | undefined {
  if (node == null || typeof node === 'boolean') return '';
  if (isFragment(node)) return onlyText(node.props.children);
  if (!Array.isArray(node)) return typeof node === 'object' || typeof node === 'function' ? undefined : `${node}`;
  let text = '';
  for (const child of node) {
    const piece = onlyText(child);
    if (piece === undefined) return undefined;
    text += piece;
  }
  return text;
}
