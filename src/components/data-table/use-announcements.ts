'use client';
import { useEffect, useRef, type RefObject } from 'react';
import { announce } from '../../core/announce.js';
import { nameOf, totalOf, type AnyTable } from './instance.js';
import { useStable } from './use-stable.js';
import { resultCount, type Text } from './use-text.js';

/** Says `text` after `cause` has changed, once it has held for `delay`. An empty text waits. */
function useAnnouncement(cause: unknown, text: string, delay: number, from: RefObject<Element | null>): void {
  const current = useStable(cause);
  const announced = useRef(current);
  useEffect(() => {
    if (announced.current === current || !text) return undefined;
    const timer = setTimeout(() => {
      announced.current = current;
      announce(text, from.current);
    }, delay);
    return () => clearTimeout(timer);
  }, [current, text, delay, from]);
}

/** Tells screen readers of a new sort, and of how many rows a search or filter leaves. */
export function useAnnouncements(
  table: AnyTable,
  text: Text,
  isPending: boolean,
  from: RefObject<Element | null>,
): void {
  const { sorting = [], globalFilter, columnFilters } = table.state;
  const { messages } = text;
  const sorts = sorting.flatMap(({ id, desc }) => {
    const column = table.getAllLeafColumns().find((one) => one.id === id);
    if (!column) return [];
    const message = desc ? messages.sortedDescending : messages.sortedAscending;
    return message?.(nameOf(column)) ?? `Sorted by ${nameOf(column)}, ${desc ? 'descending' : 'ascending'}`;
  });
  useAnnouncement(sorting, sorts.join('. ') || (messages.unsorted ?? 'Not sorted'), 0, from);
  const total = totalOf(table);
  const results = isPending || total === Infinity ? '' : resultCount(text, total);
  useAnnouncement([globalFilter, columnFilters], results, 400, from);
}
