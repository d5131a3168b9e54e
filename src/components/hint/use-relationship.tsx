'use client';
import { useEffect, useId, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { cx } from '../../core/merge.js';
import { addReference } from '../tooltip/family.js';
import { textOf, type ChildProps } from './child.js';

/**
 * Makes `content` name or describe the child while the tooltip is closed. The hidden copy that the
 * child points to is portalled, as a sibling would upset `:last-child` and be invalid in a table
 * row. Portals wait for hydration, so until then an attribute holds the text.
 */
export function useRelationship(
  content: ReactNode,
  isLabel: boolean,
  child: ChildProps,
): [props: object, copy: ReactNode] {
  const id = useId();
  const [element, ref] = useState<Element | null>(null);
  const text = textOf(content);
  const repeatsName = text !== '' && text === (child['aria-label'] ?? textOf(child.children));
  const applies = content !== undefined && (isLabel || !repeatsName);
  const attribute = isLabel ? 'aria-labelledby' : 'aria-describedby';

  // The child's own `render` element may replace the attribute that it is given.
  useEffect(() => (applies && element ? addReference(element, attribute, id) : undefined));

  if (!applies) return [{ ref }, null];
  if (!element) return [{ ref, [isLabel ? 'aria-label' : 'aria-description']: text || undefined }, null];

  const root = element.getRootNode();
  return [
    { ref, [attribute]: isLabel ? cx(child['aria-labelledby'], id) : id },
    createPortal(
      <span id={id} hidden>
        {content}
      </span>,
      root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot) : element.ownerDocument.body,
    ),
  ];
}
