'use client';
import { useEffect, useState, type RefCallback } from 'react';

/** The text of a popup while it is open, for a live region to repeat, and the ref to give that popup. */
export function useAnnouncement(): [text: string, ref: RefCallback<HTMLElement>] {
  const [popup, setPopup] = useState<HTMLElement | null>(null);
  const [text, setText] = useState('');

  useEffect(() => {
    if (!popup) return undefined;
    // Unlike `textContent`, `innerText` keeps paragraphs apart. jsdom lacks it.
    const read = (): void =>
      setText(popup.hasAttribute('data-open') ? popup.innerText || (popup.textContent ?? '') : '');
    const observer = new MutationObserver(read);
    observer.observe(popup, { attributeFilter: ['data-open'], childList: true, characterData: true, subtree: true });
    read();
    return () => {
      observer.disconnect();
      setText('');
    };
  }, [popup]);

  return [text, setPopup];
}
