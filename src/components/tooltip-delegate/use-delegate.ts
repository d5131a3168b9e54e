'use client';
import { useEffect, useRef, useState } from 'react';
import { createController, tooltipText, type Controller, type Delays } from './controller.js';

interface Shown {
  open: boolean;
  /** These two outlast `open`, so that the popup keeps its place and text while it fades. */
  anchor?: Element;
  text?: string;
}

/** What the shared tooltip shows, kept in step with its element for as long as it is open. */
export function useDelegate(delays: Delays): [Shown, Controller] {
  const [shown, setShown] = useState<Shown>({ open: false });
  const latest = useRef(delays);
  useEffect(() => {
    latest.current = delays;
  });
  const [controller] = useState(() =>
    createController(
      () => latest.current,
      (anchor) => {
        if (anchor) setShown({ open: true, anchor, text: tooltipText(anchor) });
        else setShown((last) => (last.open ? { ...last, open: false } : last));
      },
    ),
  );
  useEffect(() => controller.hide, [controller]);

  const watched = shown.open ? shown.anchor : undefined;
  useEffect(() => {
    if (!watched) return undefined;
    const sync = (): void => {
      const text = tooltipText(watched);
      if (text) setShown((last) => (last.anchor === watched && last.text !== text ? { ...last, text } : last));
      else controller.hide();
    };
    const observer = new MutationObserver(sync);
    observer.observe(watched, { attributeFilter: ['data-tooltip'] });
    observer.observe(watched.getRootNode(), { childList: true, subtree: true });
    sync();
    return () => observer.disconnect();
  }, [watched, controller]);

  return [shown, controller];
}
