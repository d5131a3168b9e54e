'use client';
import { useState } from 'react';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import { warn } from '../../core/warn.js';

type Found = HTMLElement | null;

export interface ChildElement {
  /** The element, for effects. */
  current?: Found;
  ref: (element: Found) => void;
  isMounted?: boolean;
}

/**
 * Finds the child's element. Putting it in state would render every Hint twice, so that waits until a render `needsIt`
 * or the element changes. The state is `undefined` until then, and `null` if there is no element.
 */
export function useChildElement(needsIt: boolean): [element: Found | undefined, child: ChildElement] {
  const [element, setElement] = useState<Found>();
  const [child] = useState<ChildElement>(() => ({
    ref(node) {
      child.current = node;
      if (child.isMounted) setElement(node);
    },
  }));

  useClientLayoutEffect(() => {
    child.isMounted = true;
    if (needsIt || !child.current) setElement(child.current ?? null);
    if (process.env.NODE_ENV !== 'production') {
      // A child may hand over its ref from an effect.
      const timer = setTimeout(() => {
        if (child.current !== undefined) return;
        warn("Hint's child took no ref, so its tooltip cannot open. Pass the ref and other props on to an element.");
      });
      return () => clearTimeout(timer);
    }
    return undefined;
  }, [child, needsIt]);

  return [element, child];
}
