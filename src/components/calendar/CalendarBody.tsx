'use client';
import { useDirection } from '@base-ui/react/direction-provider';
import { createCalendar, type CalendarDate, type DateValue } from '@internationalized/date';
import { useMemo, useRef, useState, type ReactElement, type Ref } from 'react';
import { useLocale } from 'react-aria/I18nProvider';
import { useCalendar, type CalendarAria } from 'react-aria/useCalendar';
import { useRangeCalendar } from 'react-aria/useRangeCalendar';
import { useCalendarState } from 'react-stately/useCalendarState';
import { useRangeCalendarState } from 'react-stately/useRangeCalendarState';
import { Element } from '../../core/element.js';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import { cx } from '../../core/merge.js';
import { innerSlots } from '../../core/slot.js';
import { localeText } from '../../shared/text/locale-text.js';
import { useControl, dateFormat, type Control } from '../date-field/family.js';
import { CalendarGrid } from './CalendarGrid.js';
import { CalendarHeader } from './CalendarHeader.js';
import type { AnyCalendarState, Showing } from './state.js';
import { isNearEdge, useBounds } from './limits.js';
import type { CalendarStyling, ViewProps } from './slots.js';
import { useMonthCount, useShowFirst } from './use-months.js';
import { useWeek } from './use-week.js';
import styles from './calendar.module.css';

export interface BodyProps extends ViewProps {
  styling: CalendarStyling;
  /** Called once a whole value has been chosen. */
  onPick?: () => void;
}

function useDate(text: string | null): CalendarDate | null {
  return useMemo(() => (text ? dateFormat.parse(text) : null), [text]);
}

/** The props with what the locale and the window decide. */
function useView(control: Control, given: BodyProps): BodyProps & { months: number; served?: object } {
  return { ...given, ...useWeek(control.locale, given.firstDayOfWeek), months: useMonthCount(given.months) };
}

type View = ReturnType<typeof useView>;

function useOptions(control: Control, { firstDayOfWeek, months }: View) {
  const { isDateUnavailable } = control;
  return {
    locale: control.locale,
    createCalendar,
    firstDayOfWeek,
    visibleDuration: useMemo(() => ({ months }), [months]),
    selectionAlignment: 'start' as const,
    pageBehavior: 'single' as const,
    // Always six, so that the buttons do not move from under the pointer.
    weeksInMonth: 6,
    ...useBounds(control),
    defaultFocusedValue: useDate(control.ends.find(Boolean) ?? control.reference),
    isReadOnly: control.readOnly,
    isDateUnavailable: isDateUnavailable && ((date: DateValue) => isDateUnavailable(dateFormat.print(date))),
  };
}

/** Shows a value that was set from outside, and points the arrow keys as the theme does, not as the locale does. */
function useFollowing<State extends AnyCalendarState>(
  state: State,
  start: CalendarDate | null,
  months: number,
): State & Showing {
  const showFirst = useShowFirst(state, months);
  const last = useRef(start);
  useClientLayoutEffect(() => {
    if (start && start !== last.current && !state.isFocused) {
      if (start.compare(state.visibleRange.start) < 0) showFirst(start);
      else state.setFocusedDate(start);
    }
    last.current = start;
  });
  const mirrored = useDirection() !== useLocale().direction;
  const arrows = mirrored && { focusNextDay: state.focusPreviousDay, focusPreviousDay: state.focusNextDay };
  return { ...state, ...arrows, showFirst };
}

function body(
  state: AnyCalendarState & Showing,
  aria: CalendarAria,
  props: View,
  ref?: Ref<HTMLElement>,
): ReactElement {
  const { styling, firstDayOfWeek, months, served } = props;
  const inner = innerSlots('calendar', styling);
  const month = (index: number): ReactElement => (
    <>
      <CalendarHeader {...{ state, aria, styling, index, months }} />
      <CalendarGrid {...{ state, styling, firstDayOfWeek, index, months }} />
    </>
  );
  const panel = (_: unknown, index: number): ReactElement => (
    <Element key={index} tag="div" props={inner('panel', styles.panel, { children: month(index) })} />
  );
  const children = months > 1 ? Array.from({ length: months }, panel) : month(0);
  const className = cx(styles.body, months > 1 ? styles.panels : styles.panel);
  return (
    <Element tag="div" props={inner('body', className, localeText, served, aria.calendarProps, { ref, children })} />
  );
}

/** The calendar of the date control around it. */
export function DateBody(given: BodyProps): ReactElement {
  const control = useControl('Calendar');
  const props = useView(control, given);
  const options = useOptions(control, props);
  const value = useDate(control.ends[0]);
  const state = {
    ...useFollowing(useCalendarState({ ...options, value }), value, props.months),
    // React Aria's own reports nothing when the chosen day is pressed again, which must close a picker too.
    selectDate(date: CalendarDate) {
      if (control.readOnly) return;
      control.setValue(dateFormat.print(date));
      props.onPick?.();
    },
  };
  return body(state, useCalendar(options, state), props);
}

/** The calendar of the range control around it. */
export function RangeBody(given: BodyProps): ReactElement {
  const control = useControl('RangeCalendar');
  const ref = useRef<HTMLElement>(null);
  const props = useView(control, given);
  const options = useOptions(control, props);
  const start = useDate(control.ends[0]);
  const end = useDate(control.ends[1]);
  const [nearEdge, setNearEdge] = useState(false);
  const own = useRangeCalendarState({
    ...options,
    value: useMemo(() => start && end && { start, end }, [start, end]),
    allowsNonContiguousRanges: control.spanUnavailable || nearEdge,
    onChange(range) {
      control.setValue(range && { start: dateFormat.print(range.start), end: dateFormat.print(range.end) });
      props.onPick?.();
    },
  });
  if (nearEdge !== [own.focusedDate, own.anchorDate].some((date) => isNearEdge(date, props.months)))
    setNearEdge(!nearEdge);

  // Half a range goes with a reset, and when new bounds rule it out.
  const [revision, setRevision] = useState(control.revision);
  if (revision !== control.revision || (own.anchorDate && (own.isDisabled || own.isInvalid(own.anchorDate)))) {
    setRevision(control.revision);
    own.setAnchorDate(null);
    own.setDragging(false);
  }
  const state = useFollowing(own, start, props.months);
  return body(state, useRangeCalendar({ ...options, commitBehavior: 'reset' }, state, ref), props, ref);
}
