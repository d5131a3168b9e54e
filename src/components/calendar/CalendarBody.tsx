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
import { innerSlots } from '../../core/slot.js';
import { localeText } from '../../shared/text/locale-text.js';
import { useControl, dateFormat, type Control } from '../date-field/family.js';
import { CalendarGrid } from './CalendarGrid.js';
import { CalendarHeader } from './CalendarHeader.js';
import type { AnyCalendarState } from './state.js';
import { isNearEdge, useBounds } from './limits.js';
import type { CalendarStyling, WeekProps } from './slots.js';
import { useWeek } from './use-week.js';
import styles from './calendar.module.css';

export interface BodyProps extends WeekProps {
  styling: CalendarStyling;
  /** Called once a whole value has been chosen. */
  onPick?: () => void;
}

function useDate(text: string | null): CalendarDate | null {
  return useMemo(() => (text ? dateFormat.parse(text) : null), [text]);
}

function useOptions(control: Control, { firstDayOfWeek }: WeekProps) {
  const { isDateUnavailable } = control;
  return {
    locale: control.locale,
    createCalendar,
    firstDayOfWeek,
    // Always six, so that the buttons do not move from under the pointer.
    weeksInMonth: 6,
    ...useBounds(control),
    defaultFocusedValue: useDate(control.ends.find(Boolean) ?? control.reference),
    isReadOnly: control.readOnly,
    isDateUnavailable: isDateUnavailable && ((date: DateValue) => isDateUnavailable(dateFormat.print(date))),
  };
}

/** Shows a value that was set from outside, and points the arrow keys as the theme does, not as the locale does. */
function useFollowing<State extends AnyCalendarState>(state: State, start: CalendarDate | null): State {
  const last = useRef(start);
  useClientLayoutEffect(() => {
    if (start && start !== last.current && !state.isFocused) state.setFocusedDate(start);
    last.current = start;
  });
  const mirrored = useDirection() !== useLocale().direction;
  return mirrored ? { ...state, focusNextDay: state.focusPreviousDay, focusPreviousDay: state.focusNextDay } : state;
}

function body(
  state: AnyCalendarState,
  aria: CalendarAria,
  props: BodyProps & { served?: object },
  ref?: Ref<HTMLElement>,
): ReactElement {
  const { styling, firstDayOfWeek, served } = props;
  const children = (
    <>
      <CalendarHeader {...{ state, aria, styling }} />
      <CalendarGrid {...{ state, styling, firstDayOfWeek }} />
    </>
  );
  const inner = innerSlots('calendar', styling);
  return (
    <Element tag="div" props={inner('body', styles.body, localeText, served, aria.calendarProps, { ref, children })} />
  );
}

/** The calendar of the date control around it. */
export function DateBody(given: BodyProps): ReactElement {
  const control = useControl('Calendar');
  const props = { ...given, ...useWeek(control.locale, given.firstDayOfWeek) };
  const options = useOptions(control, props);
  const value = useDate(control.ends[0]);
  const state = {
    ...useFollowing(useCalendarState({ ...options, value }), value),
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
  const props = { ...given, ...useWeek(control.locale, given.firstDayOfWeek) };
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
  if (nearEdge !== [own.focusedDate, own.anchorDate].some(isNearEdge)) setNearEdge(!nearEdge);

  // Half a range goes with a reset, and when new bounds rule it out.
  const [revision, setRevision] = useState(control.revision);
  if (revision !== control.revision || (own.anchorDate && (own.isDisabled || own.isInvalid(own.anchorDate)))) {
    setRevision(control.revision);
    own.setAnchorDate(null);
    own.setDragging(false);
  }
  const state = useFollowing(own, start);
  return body(state, useRangeCalendar({ ...options, commitBehavior: 'reset' }, state, ref), props, ref);
}
