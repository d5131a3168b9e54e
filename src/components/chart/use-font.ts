'use client';
import { useEffect, useMemo, useReducer, useState } from 'react';
import { useClientLayoutEffect } from '../../core/layout-effect.js';

export interface Font {
  size: number;
  widthOf: (text: string) => number;
}

/** Measures text in an element's font. Recharts measures in that of the page's body, which may be far narrower. */
export function useFont(element: HTMLElement | null): Font | undefined {
  const [described, setDescribed] = useState('');
  const [loads, countLoad] = useReducer((count: number) => count + 1, 0);

  useClientLayoutEffect(() => {
    if (!element) return;
    const { fontStyle, fontWeight, fontSize, fontFamily, letterSpacing } = getComputedStyle(element);
    setDescribed([`${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`, fontSize, letterSpacing].join('\n'));
  });
  useEffect(() => {
    const fonts = element?.ownerDocument.fonts;
    fonts?.addEventListener('loadingdone', countLoad);
    return () => fonts?.removeEventListener('loadingdone', countLoad);
  }, [element]);

  return useMemo(() => {
    const canvas = described && element?.ownerDocument.createElement('canvas').getContext('2d');
    if (!canvas) return undefined;
    const [font, size, spacing] = described.split('\n');
    canvas.font = font;
    const widths = new Map<string, number>();
    function widthOf(text: string): number {
      if (canvas && !widths.has(text)) {
        widths.set(text, canvas.measureText(text).width + text.length * (parseFloat(spacing) || 0));
      }
      return widths.get(text)!;
    }
    // A font that has just loaded has new widths under the same name.
    return { size: parseFloat(size), widthOf, loads };
  }, [element, described, loads]);
}
