'use client';
import { forwardRef, type ComponentType, type ReactElement, type ReactNode, type Ref } from 'react';
import { merge } from '../../core/merge.js';
import { useHydrated } from '../../core/use-hydrated.js';
import {
  useControl,
  DateControl,
  dateFormat,
  type AnyControlProps,
  type DateControlProps,
  type RangeControlProps,
} from '../date-field/family.js';
import { DateBody, RangeBody, type BodyProps } from './CalendarBody.js';
import type { CalendarStyling, ViewProps } from './slots.js';
import styles from './calendar.module.css';

export interface CalendarProps extends DateControlProps<string>, ViewProps, CalendarStyling {}

export interface RangeCalendarProps extends RangeControlProps, ViewProps, CalendarStyling {}

/** With no date to show, a calendar opens on today's month, which only the browser knows. */
function OnceMonthIsKnown({ children }: { children: ReactNode }): ReactNode {
  const { ends, reference } = useControl('Calendar');
  return useHydrated() || ends.some(Boolean) || reference ? children : null;
}

function calendar(
  Body: ComponentType<BodyProps>,
  range: boolean,
  { classNames, slotProps, firstDayOfWeek, months, ...props }: CalendarProps | RangeCalendarProps,
  ref: Ref<HTMLDivElement>,
): ReactElement {
  const root = merge({ className: styles.root }, props) as AnyControlProps;
  return (
    <DateControl {...root} family="calendar" format={dateFormat} range={range} rootRef={ref}>
      <OnceMonthIsKnown>
        <Body styling={{ classNames, slotProps }} {...{ firstDayOfWeek, months }} />
      </OnceMonthIsKnown>
    </DateControl>
  );
}

/** A month of days to choose one from. Lists in its header jump to any month and year. */
export const Calendar = forwardRef<HTMLDivElement, CalendarProps>(function Calendar(props, ref) {
  return calendar(DateBody, false, props, ref);
});

/** A calendar on which two presses, or one drag, choose a range. */
export const RangeCalendar = forwardRef<HTMLDivElement, RangeCalendarProps>(function RangeCalendar(props, ref) {
  return calendar(RangeBody, true, props, ref);
});
