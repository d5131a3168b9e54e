'use client';
import { useEffect, useRef } from 'react';
import { activeElement } from '../../core/active-element.js';
import { announce } from '../../core/announce.js';
import { useTheme } from '../../core/theme-context.js';
import { isChosen, type Readers } from '../../shared/list/stored.js';

type Choice = { value: unknown; label: string };

/**
 * Says which of several choices came or went. Returns what to call when the user asks for a change: nothing is said
 * until the app has taken it.
 */
export function useSpokenChoices(
  chosen: readonly unknown[],
  labelOf: (value: unknown) => string,
  equal: Readers['isItemEqualToValue'],
): () => void {
  const { added = (label) => `Added ${label}`, removed = (label) => `Removed ${label}` } = useTheme().messages;
  const before = useRef<Choice[]>(undefined);
  const read = (): Choice[] => chosen.map((value) => ({ value, label: labelOf(value) }));

  useEffect(() => {
    if (!before.current) return;
    const only = (these: Choice[], others: Choice[]): string =>
      these
        .filter((one) => !others.some((other) => isChosen(one.value, other.value, equal)))
        .map((one) => one.label)
        .join(', ');
    const now = read();
    const [came, went] = [only(now, before.current), only(before.current, now)];
    if (came) announce(added(came), activeElement());
    if (went) announce(removed(went), activeElement());
    if (came || went) before.current = undefined;
  });

  return () => void (before.current = read());
}
