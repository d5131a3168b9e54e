'use client';
import { useRef, type FocusEvent, type RefObject } from 'react';

type Handlers = Record<'onFocus' | 'onBlur', (event: FocusEvent<HTMLDivElement>) => void>;

/** Handlers for a root that pass on only the focus events that enter or leave it and its popup as a whole. */
export function useFocusEdges(
  rootRef: RefObject<HTMLElement | null>,
  popupRef: RefObject<HTMLElement | null>,
  { onFocus, onBlur }: Handlers,
): Handlers {
  const inside = useRef(false);
  const parts = () => [rootRef.current, popupRef.current?.parentElement];
  const holds = (element: Node | null): boolean => parts().some((part) => part?.contains(element));

  function leave(event: FocusEvent<HTMLDivElement>): void {
    if (!inside.current || !rootRef.current) return;
    inside.current = false;
    onBlur(event);
  }

  return {
    onFocus(event) {
      if (inside.current) return;
      inside.current = true;
      onFocus(event);
    },
    onBlur(event) {
      if (!holds(event.relatedTarget)) leave(event);
      // Tab leaves a popup through a guard, which passes focus on only once it has been removed.
      else if (event.relatedTarget?.hasAttribute('data-base-ui-focus-guard')) {
        setTimeout(() => parts().some((part) => part?.matches(':focus-within')) || leave(event));
      }
    },
  };
}
