import { useEffect, useState } from 'react';
import { toPixels } from './values.ts';
import { painted, type Subject, type View } from './view.ts';

const desktop = 820;
const margins = 96;
const steps = [1, 0.85, 0.7, 0.6, 0.5];

const boxOf = (page: Document): HTMLElement => page.defaultView!.frameElement!.parentElement!;

function isCramped(page: Document): boolean {
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = page.documentElement;
  // A popup shrinks to the window, so it does not overflow but touches the edge.
  const popups = [...page.querySelectorAll('[data-slot$="-positioner"]')].map((one) => one.getBoundingClientRect());
  return (
    scrollWidth > clientWidth + 1 ||
    scrollHeight > clientHeight + 1 ||
    popups.some(({ top, bottom, height }) => height > 0 && (top < 10 || bottom > clientHeight - 10))
  );
}

/** The zoom at which a width or a height fits the frame, which would otherwise cap it. */
function zoomFor(page: Document | undefined, subject: Subject | undefined): number {
  const axis = /-(width|height|size)(-|$)/.exec(subject?.variable.name ?? '')?.[1];
  if (!page?.defaultView || !subject || !axis) return 1;
  const room = boxOf(page)[axis === 'height' ? 'clientHeight' : 'clientWidth'];
  return Math.max(0.2, Math.min(1, room / ((toPixels(subject.value) ?? 0) + margins)));
}

/** How far the frames zoom out to show all of a view that has been drawn, and of the size that is being edited. */
export function useZoom(page: Document | undefined, view: View | undefined, subject: Subject | undefined): number {
  const [whole, setWhole] = useState(1);
  useEffect(() => {
    if (!page?.defaultView) return undefined;
    const work = new AbortController();
    async function fit(frame: Document): Promise<void> {
      if (frame.querySelector('[data-bleed]')) return setWhole(Math.min(1, boxOf(frame).clientWidth / desktop));
      for (const step of steps) {
        setWhole(step);
        await painted();
        if (work.signal.aborted || !isCramped(frame)) break;
      }
    }
    void fit(page);
    return () => work.abort();
  }, [page, view]);

  // While one size is edited the frames never zoom back in, or shrinking it would seem to change nothing.
  const [least, setLeast] = useState({ variable: subject?.variable, zoom: 1 });
  const zoom = zoomFor(page, subject);
  if (least.variable !== subject?.variable || zoom < least.zoom) setLeast({ variable: subject?.variable, zoom });
  return Math.min(whole, least.zoom);
}
