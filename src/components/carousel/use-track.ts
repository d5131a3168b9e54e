'use client';
import { useRef, useState, type RefCallback } from 'react';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import { isRtl, nearestStop, onRest, stopsOf } from './stops.js';

interface Layout {
  slides: HTMLElement[];
  /** Empty until the viewport has been measured. */
  stops: number[];
}

const same = (a: unknown[], b: unknown[]): boolean => a.length === b.length && a.every((one, at) => one === b[at]);

/** Follows slides that come, go or change size. */
function useLayout(viewport: HTMLElement | null): Layout {
  const [layout, setLayout] = useState<Layout>({ slides: [], stops: [] });

  useClientLayoutEffect(() => {
    if (!viewport) return undefined;
    const measure = (): void => {
      const slides = ([...viewport.children] as HTMLElement[]).filter((one) => one.offsetWidth > 0);
      const stops = viewport.clientWidth > 0 ? stopsOf(viewport, slides) : [];
      setLayout((last) => (same(last.slides, slides) && same(last.stops, stops) ? last : { slides, stops }));
    };
    const sizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(measure);
    const observe = (): void => {
      sizes?.disconnect();
      for (const one of [viewport, ...viewport.children]) sizes?.observe(one);
      measure();
    };
    const children = new MutationObserver(observe);
    children.observe(viewport, { childList: true });
    observe();
    return () => {
      sizes?.disconnect();
      children.disconnect();
    };
  }, [viewport]);

  return layout;
}

interface Track extends Layout {
  viewport: HTMLElement | null;
  ref: RefCallback<HTMLElement>;
  /** `value`, held to the stops that there are. */
  index: number;
}

/** Keeps the viewport at the stop `value`, and reports where the user's own scrolling ends. */
export function useTrack(value: number, onScrolled: (index: number) => void): Track {
  const [viewport, ref] = useState<HTMLElement | null>(null);
  const { slides, stops } = useLayout(viewport);
  const index = Math.max(0, Math.min(Math.trunc(value) || 0, stops.length - 1));
  // The stop that the viewport is at or on its way to. It has none while there is nothing to scroll.
  const heading = useRef<number | undefined>(undefined);
  // Renders again even if the app refuses the new value, so that the viewport goes back.
  const [rests, setRests] = useState(0);
  const report = useRef(onScrolled);

  useClientLayoutEffect(() => {
    report.current = onScrolled;
  });

  useClientLayoutEffect(() => {
    if (!viewport || stops.length < 2) heading.current = undefined;
    else if (heading.current !== index) {
      const behavior = heading.current === undefined ? 'instant' : 'auto';
      heading.current = index;
      viewport.scrollTo({ left: stops[index] * (isRtl(viewport) ? -1 : 1), behavior });
    }
  }, [viewport, stops, index, rests]);

  // The scroll above may end before a passive effect has run, and would be judged by the stops from before.
  useClientLayoutEffect(() => {
    if (!viewport) return undefined;
    return onRest(viewport, () => {
      const reached = nearestStop(viewport, stops);
      if (heading.current === undefined || heading.current === reached) return;
      heading.current = reached;
      report.current(reached);
      setRests((count) => count + 1);
    });
  }, [viewport, stops]);

  return { viewport, ref, slides, stops, index };
}
