'use client';
import { useEffect, useRef } from 'react';
import { activeElement } from '../../core/active-element.js';
import { useListChanges } from '../../shared/control/list-changes.js';
import { isChosen, type Readers } from '../../shared/list/stored.js';

type Choice = { value: unknown; label: string };

const told = new WeakSet<object>();

/** For a family that announces a change itself. It takes the details of `onValueChange`. */
export const keepQuiet = (details: object): void => void told.add(details);

/**
 * Says which of several choices came or went. Returns what to call when the user asks for a change: nothing is said
 * until the app has taken it.
 */
export function useSpokenChoices(
  chosen: readonly unknown[],
  labelOf: (value: unknown) => string,
  equal: Readers['isItemEqualToValue'],
): (details: object) => void {
  const { tellAdded, tellRemoved } = useListChanges();
  const before = useRef<Choice[]>(undefined);
  const read = (): Choice[] => chosen.map((value) => ({ value, label: labelOf(value) }));

  useEffect(() => {
    if (!before.current) return;
    const only = (these: Choice[], others: Choice[]): string[] =>
      these.filter((one) => !others.some((other) => isChosen(one.value, other.value, equal))).map((one) => one.label);
    const now = read();
    const [came, went] = [only(now, before.current), only(before.current, now)];
    tellAdded(came, [], activeElement());
    if (went.length > 0) tellRemoved(went.join(', '), activeElement());
    if (came.length + went.length > 0) before.current = undefined;
  });

  return (details) => void (before.current = told.has(details) ? undefined : read());
}
