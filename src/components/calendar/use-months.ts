'use client';
import type { CalendarDate } from '@internationalized/date';
import { useState } from 'react';
import { useMatchCount } from '../../shared/layout/use-media.js';
import type { AnyCalendarState } from './state.js';

/** Two months need 40rem, where the stylesheets stop laying out for a phone. */
const roomFor = (count: number): string => `(min-width: ${count * 16 + 8}rem)`;

/** How many of the months that are asked for fit in the window. The keys must know, so CSS cannot decide alone. */
export function useMonthCount(months: number | undefined): number {
  const most = Math.min(Math.max(Math.floor(months ?? 1) || 1, 1), 12);
  const more = useMatchCount(Array.from({ length: most - 1 }, (_, index) => roomFor(index + 2)));
  return more === undefined ? most : 1 + more;
}

/**
 * Returns a function that makes a date's month the first in view. React Aria moves the view only when focus leaves
 * it, so focus goes just past the view that is wanted and comes back, before anything is drawn or announced.
 */
export function useShowFirst(state: AnyCalendarState, count: number): (date: CalendarDate) => void {
  const [back, setBack] = useState<CalendarDate | null>(null);
  if (back) {
    setBack(null);
    state.setFocusedDate(back);
  }
  return (date) => {
    if (count === 1) return state.setFocusedDate(date);
    const earlier = date.set({ day: 1 }).compare(state.visibleRange.start) <= 0;
    state.setFocusedDate(date.add({ months: earlier ? -1 : count }));
    setBack(earlier ? date : date.add({ months: count - 1 }));
  };
}
