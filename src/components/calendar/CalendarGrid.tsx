'use client';
import { endOfMonth, isSameDay, isSameMonth, isToday, type CalendarDate } from '@internationalized/date';
import { useRef, type ReactElement } from 'react';
import { useCalendarCell, useCalendarGrid } from 'react-aria/useCalendar';
import { Element } from '../../core/element.js';
import { innerSlots } from '../../core/slot.js';
import { useHydrated } from '../../core/use-hydrated.js';
import { localeText } from '../../shared/text/locale-text.js';
import { dateFormat } from '../date-field/family.js';
import type { AnyCalendarState, MonthPlace } from './state.js';
import { weeksOf } from './limits.js';
import type { CalendarDayState, CalendarStyling, WeekProps } from './slots.js';
import styles from './calendar.module.css';

interface Props {
  state: AnyCalendarState;
  styling: CalendarStyling;
}

function Day({ date, state, styling }: Props & { date: CalendarDate }): ReactElement {
  const ref = useRef<HTMLElement>(null);
  const hydrated = useHydrated();
  const cell = useCalendarCell({ date }, state, ref);
  const inner = innerSlots('calendar', styling);
  const range = cell.isSelected && 'highlightedRange' in state ? state.highlightedRange : null;
  const place = {
    start: Boolean(range && isSameDay(date, range.start)),
    end: Boolean(range && isSameDay(date, range.end)),
    range: Boolean(range),
  };
  const between = place.range && !place.start && !place.end;
  const day: CalendarDayState = {
    date: dateFormat.print(date),
    selected: cell.isSelected && !between,
    between,
    today: hydrated && isToday(date, state.timeZone),
    outside: cell.isOutsideVisibleRange,
    unavailable: cell.isUnavailable,
    disabled: cell.isDisabled,
  };
  // The name says whether the day is today.
  const button = { ...cell.buttonProps, 'aria-label': hydrated ? cell.buttonProps['aria-label'] : undefined };
  const children = (
    <Element
      tag="div"
      props={inner('day', styles.day, localeText, button, { ref, children: cell.formattedDate })}
      state={day}
    />
  );
  return <Element tag="td" props={inner('cell', styles.cell, cell.cellProps, { children })} state={place} />;
}

export function CalendarGrid({
  state,
  styling,
  firstDayOfWeek,
  ...place
}: Props & WeekProps & MonthPlace): ReactElement {
  const startDate = state.visibleRange.start.add({ months: place.index });
  const options = { firstDayOfWeek, startDate, endDate: endOfMonth(startDate) };
  const { gridProps, headerProps, weekDays, weeksInMonth } = useCalendarGrid(options, state);
  // Beside another month, a day must not show twice.
  const shows = (date: CalendarDate): boolean => place.months === 1 || isSameMonth(date, startDate);
  const inner = innerSlots('calendar', styling);
  const children = (
    <>
      <thead {...headerProps}>
        <tr>
          {weekDays.map((name, index) => (
            <Element key={index} tag="th" props={inner('weekday', styles.weekday, localeText, { children: name })} />
          ))}
        </tr>
      </thead>
      <tbody>
        {weeksOf(state, startDate, weeksInMonth).map((dates, week) => (
          <tr key={week}>
            {dates.map((date, index) =>
              date && shows(date) ? <Day key={index} {...{ date, state, styling }} /> : <td key={index} />,
            )}
          </tr>
        ))}
      </tbody>
    </>
  );
  return <Element tag="table" props={inner('grid', styles.grid, localeText, gridProps, { children })} />;
}
