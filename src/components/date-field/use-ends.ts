'use client';
import { useState, type RefCallback } from 'react';
import { merge } from '../../core/merge.js';
import { warn } from '../../core/warn.js';
import { useFormReset, useResettable } from '../../shared/control/reset.js';
import { readProp, type Format } from './format.js';
import type { AnyControlProps, DateRange } from './props.js';
import type { Draft } from './validate.js';

type End = string | null;

/** A control's value as a list: one end for a date or a time, two for a range. */
export interface Ends {
  /** The whole value, as the user's code sees it. */
  value: string | DateRange | null;
  ends: End[];
  drafts: (Draft | undefined)[];
  /** Whether the user has changed anything since the last reset. */
  edited: boolean;
  /** Goes up whenever the sections must drop what is half typed. */
  revision: number;
  /** Whether the last thing entered was text that could not be read. The value is as it was before. */
  refused: boolean;
  setRefused: (refused: boolean) => void;
  /** Changes one end, as typing does. */
  setEnd: (index: number, end: End) => void;
  setDraft: (index: number, draft: Draft | undefined) => void;
  /** Replaces everything, as a calendar does. */
  setValue: (value: string | DateRange | null) => void;
}

function toEnds(format: Format, range: boolean, prop: string, value: unknown): End[] {
  if (!range) return [readProp(format, prop, value)];
  if (process.env.NODE_ENV !== 'production' && value && !(typeof value === 'object' && 'start' in value)) {
    warn(`\`${prop}\` is no range, so it is ignored. Give { start: "2026-04-03", end: "2026-04-10" }.`);
  }
  return (['start', 'end'] as const).map((key) =>
    readProp(format, `${prop}.${key}`, (value as DateRange | null)?.[key]),
  );
}

function valueOf({ zone }: Format, [start, end]: End[]): Ends['value'] {
  if (end === undefined) return start && zone?.isSkipped(start) ? null : start;
  return start && end ? { start, end } : null;
}

export function useEnds(
  format: Format,
  range: boolean,
  { value, defaultValue, onValueChange }: Pick<AnyControlProps, 'value' | 'defaultValue' | 'onValueChange'>,
): [Ends, RefCallback<HTMLElement>] {
  const [current, change, valueRef] = useResettable(value, defaultValue ?? null, (next) =>
    onValueChange?.(next || null),
  );
  const given = toEnds(format, range, value === undefined ? 'defaultValue' : 'value', current);
  const text = given.join();
  const toValue = (some: End[]): Ends['value'] => valueOf(format, some);

  // A range with one end is no value, so that end waits here for the other. So does a time that the clocks skip.
  const [half, setHalf] = useState<End[]>();
  const [lastText, setLastText] = useState(text);
  if (text !== lastText) {
    setLastText(text);
    if (given.some(Boolean)) setHalf(undefined);
  }
  const ends = toValue(given) ? given : (half ?? given);

  const [drafts, setDrafts] = useState<Ends['drafts']>([undefined, undefined]);
  const [edited, setEdited] = useState(false);
  const [revision, setRevision] = useState(0);
  const [refused, setRefused] = useState(false);
  function dropDrafts(): void {
    setRefused(false);
    setHalf(undefined);
    setRevision((last) => last + 1);
  }
  const resetRef = useFormReset(() => {
    dropDrafts();
    setEdited(false);
  });

  function commit(next: End[]): void {
    setEdited(true);
    setRefused(false);
    const changed = toValue(next) ? next.join() !== text : given.some(Boolean);
    if (changed) change(toValue(next), { isCanceled: false });
  }

  const state: Ends = {
    value: toValue(given),
    ends,
    drafts,
    edited,
    revision,
    refused,
    setRefused,
    setEnd(index, end) {
      const next = ends.map((old, at) => (at === index ? end : old));
      setHalf(toValue(next) ? undefined : next);
      commit(next);
    },
    setDraft: (index, draft) =>
      setDrafts((last) => (last[index] === draft ? last : last.map((old, at) => (at === index ? draft : old)))),
    setValue(next) {
      dropDrafts();
      const nextEnds = toEnds(format, range, 'setValue()', next);
      if (!range && nextEnds[0] && !toValue(nextEnds)) setHalf(nextEnds);
      commit(nextEnds);
    },
  };
  return [state, merge({ ref: valueRef }, { ref: resetRef }).ref];
}
