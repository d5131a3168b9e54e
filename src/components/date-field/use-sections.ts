'use client';
import { createCalendar, type DateValue } from '@internationalized/date';
import { useMemo, useRef, useState } from 'react';
import { useDateFieldState, type DateFieldState } from 'react-stately/useDateFieldState';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import type { Control } from './context.js';
import { hasShortYear } from './format.js';
import type { Draft } from './validate.js';

/** What the sections show: nothing, a whole value, or a draft. */
function inspect(
  { segments, value, calendar }: DateFieldState,
  isShort: (date: DateValue) => boolean,
): 'empty' | 'whole' | Draft {
  const editable = segments.filter((one) => one.isEditable);
  if (editable.every((one) => one.isPlaceholder || one.type === 'dayPeriod' || one.type === 'era')) return 'empty';
  if (editable.some((one) => one.isPlaceholder || one.value! < one.minValue!)) return 'incomplete';
  const dated = editable.filter((one) => ['year', 'month', 'day'].includes(one.type));
  if (value && dated.every((one) => one.value === value[one.type as 'day'])) {
    return isShort(value) ? 'incomplete' : 'whole';
  }
  // 29 February is not impossible until its year is known.
  const year = dated.find((one) => one.type === 'year')?.value ?? 0;
  return year < 1000 && calendar.getEras().length <= 2 ? 'incomplete' : 'impossible';
}

/**
 * React Aria's editing of one end of the value. While the sections hold no real date, React Aria
 * keeps the last one as its value, and on blur it moves 31 February to the 28th. Here the value is
 * `null` for that time, and what was typed stays.
 */
export function useSections(control: Control, index: number): DateFieldState {
  const { format, reference, revision } = control;
  const end = control.ends[index];
  const parse = (text: string | null): DateValue | null => (text ? format.parse(text) : null);

  // React Aria refills the sections whenever it is given another object.
  const [source, setSource] = useState(() => ({ end, revision, date: parse(end), lastWhole: end }));
  const dropping = revision !== source.revision;
  if (dropping || end !== source.end) {
    const keep = !dropping && end === null && control.drafts[index];
    setSource(keep ? { ...source, end } : { end, revision, date: parse(end), lastWhole: end });
  }
  // An early year that was given or pasted is not on its way to a later one.
  const isShort = (date: DateValue): boolean =>
    hasShortYear(date) && format.print(date).slice(0, 4) !== source.lastWhole?.slice(0, 4);

  const start = reference ?? (format.kind === 'time' ? '00:00' : null);
  const state = useDateFieldState({
    ...format.sections,
    locale: control.locale,
    createCalendar,
    shouldForceLeadingZeros: true,
    // A discarded render with any date empties sections whose value was `null` all along.
    value: dropping ? format.parse(format.example) : source.date,
    placeholderValue: useMemo(() => (start ? format.parse(start) : undefined), [format, start]),
    isDisabled: control.disabled,
    isReadOnly: control.readOnly,
    isRequired: control.required,
    isInvalid: control.invalid,
    onChange(date) {
      if (date && isShort(date)) return setSource({ ...source, date });
      if (end === null) setSource({ ...source, date: null });
      control.setDraft(index, undefined);
      control.setEnd(index, date && format.print(date, source.lastWhole));
    },
  });

  const held = source.date && format.print(source.date, source.lastWhole);
  const shown = inspect(state, isShort);
  const draft = shown === 'empty' || shown === 'whole' ? undefined : shown;
  const lastShown = useRef(shown);
  useClientLayoutEffect(() => {
    if (shown === lastShown.current) return;
    lastShown.current = shown;
    control.setDraft(index, draft);
    if (draft && end !== null) control.setEnd(index, null);
    // Retyping the date that React Aria still holds is no change to it.
    else if (shown === 'whole' && end === null) control.setEnd(index, held);
  });

  return { ...state, confirmPlaceholder() {} };
}
