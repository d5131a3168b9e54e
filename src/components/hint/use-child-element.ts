'use client';
import { useCallback, useEffect, useRef, useState } from 'react';
import { warn } from '../../core/warn.js';

type Found = HTMLElement | null;

/** The child's element, and the ref that finds it. It is `undefined` in the first render, and later `null` if there is none. */
export function useChildElement(): [element: Found | undefined, ref: (element: Found) => void] {
  const [element, setElement] = useState<Found>();
  const tookRef = useRef(false);
  const ref = useCallback((node: Found) => {
    tookRef.current = true;
    setElement(node);
  }, []);

  useEffect(() => {
    if (tookRef.current) return;
    setElement(null);
    if (process.env.NODE_ENV !== 'production') {
      warn("Hint's child took no ref, so its tooltip cannot open. Pass the ref and other props on to an element.");
    }
  }, []);

  return [element, ref];
}
