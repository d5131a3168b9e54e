'use client';
import { useEffect, useRef, type RefObject } from 'react';

function fit(textarea: HTMLTextAreaElement): void {
  const { style, offsetHeight } = textarea;
  if (offsetHeight === 0) return;
  // The margin holds the page's height while the box is collapsed, so that nothing scrolls.
  const { marginBottom } = style;
  style.marginBottom = `${offsetHeight}px`;
  style.height = '0';
  style.height = `${textarea.scrollHeight + textarea.offsetHeight - textarea.clientHeight}px`;
  style.marginBottom = marginBottom;
}

/** Stands in for `field-sizing: content` in browsers that lack it. Returns a ref for the textarea. */
export function useAutoResize(enabled: boolean): RefObject<HTMLTextAreaElement | null> {
  const ref = useRef<HTMLTextAreaElement>(null);
  // After every render, since any of them may have changed the text. A reset causes one too.
  useEffect(() => {
    const textarea = ref.current;
    if (!enabled || !textarea || typeof ResizeObserver === 'undefined') return undefined;
    if (globalThis.CSS?.supports?.('field-sizing', 'content')) return undefined;

    const refit = (): void => fit(textarea);
    let frame = 0;
    // A new width wraps the text anew. Resizing from within the callback would be reported as a loop.
    const observer = new ResizeObserver(() => void (frame = requestAnimationFrame(refit)));
    observer.observe(textarea);
    textarea.addEventListener('input', refit);
    refit();
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      textarea.removeEventListener('input', refit);
    };
  });
  return ref;
}
