'use client';
import { useEffect, useRef, type RefObject } from 'react';
import { activeElement } from '../../core/active-element.js';
import { announce } from '../../core/announce.js';

/** A pause in typing. */
const pause = 500;

type NoticeRef = RefObject<HTMLDivElement | null>;

/**
 * Says what the notices show, or else `results`, once the list has settled. As live regions they would be heard twice,
 * since Base UI changes their first text and changes it back. Returns their refs.
 */
export function useSpokenNotices(results: string): [empty: NoticeRef, status: NoticeRef] {
  const emptyRef = useRef<HTMLDivElement>(null);
  const statusRef = useRef<HTMLDivElement>(null);
  const said = useRef<string>(undefined);
  const opening = useRef(results);

  useEffect(() => {
    const notices = [emptyRef.current, statusRef.current].filter((one) => one !== null);
    const [source] = notices;
    if (!source) return undefined;
    const page = source.ownerDocument;
    let timer: ReturnType<typeof setTimeout>;

    function say(): void {
      const shown = notices.map((one) => one.textContent).join('');
      const text = source.closest('[data-closed]') ? undefined : shown || results;
      // A list that opens on an option is counted by the screen reader itself.
      const isCounted =
        said.current === undefined &&
        text === opening.current &&
        activeElement(page)?.hasAttribute('aria-activedescendant');
      if (text && text !== said.current && !isCounted) announce(text, source);
      said.current = text;
    }
    function wait(): void {
      clearTimeout(timer);
      timer = setTimeout(say, pause);
    }
    function onInput(event: Event): void {
      if ((event.composedPath()[0] as Element).role !== 'combobox') return;
      said.current = '';
      wait();
    }

    const observer = new MutationObserver(wait);
    for (const notice of notices) observer.observe(notice, { childList: true, characterData: true, subtree: true });
    page.addEventListener('input', onInput, true);
    wait();
    return () => {
      clearTimeout(timer);
      observer.disconnect();
      page.removeEventListener('input', onInput, true);
    };
  }, [results]);

  return [emptyRef, statusRef];
}
