'use client';
import { endOfMonth, startOfMonth, type CalendarDate } from '@internationalized/date';
import type { ChangeEvent, PointerEvent, ReactElement } from 'react';
import { useCalendarMonthPicker, type CalendarAria } from 'react-aria/useCalendar';
import { Element } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import { innerSlots } from '../../core/slot.js';
import { localeText } from '../../shared/text/locale-text.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { useControl } from '../date-field/family.js';
import { ChevronLeftIcon, ChevronRightIcon } from '../icons/index.js';
import type { CalendarStyling } from './slots.js';
import type { AnyCalendarState, MonthPlace, Showing } from './state.js';
import { useYears } from './use-years.js';
import styles from './calendar.module.css';

interface Props extends MonthPlace {
  state: AnyCalendarState & Showing;
  aria: CalendarAria;
  styling: CalendarStyling;
}

/** The buttons that step by a month, and the lists that jump to any month and year. */
export function CalendarHeader({ state, aria, styling, index, months: count }: Props): ReactElement {
  const { messages, locale } = useControl('Calendar');
  const inner = innerSlots('calendar', styling);
  const listed = {
    ...state,
    focusedDate: count > 1 ? state.visibleRange.start.add({ months: index }) : state.focusedDate,
    setFocusedDate: (date: CalendarDate) => state.showFirst(date.subtract({ months: index })),
  };
  const months = useCalendarMonthPicker({ format: 'short' }, listed);
  const years = useYears(listed, locale);
  const { minValue, maxValue } = state;
  const isOutOfBounds = (month: CalendarDate): boolean =>
    Boolean(
      (minValue && endOfMonth(month).compare(minValue) < 0) || (maxValue && startOfMonth(month).compare(maxValue) > 0),
    );

  function step(name: 'previous' | 'next', Icon: typeof ChevronLeftIcon): ReactElement {
    // Between two months, an unseen one keeps the lists centred.
    if (index !== (name === 'next' ? count - 1 : 0)) {
      return (
        <span {...merge(buttonLook('ghost', 'icon-sm'), { className: styles.step })} style={{ visibility: 'hidden' }} />
      );
    }
    const { isDisabled, 'aria-label': label } = name === 'next' ? aria.nextButtonProps : aria.prevButtonProps;
    const own = {
      type: 'button',
      'aria-label': messages[`${name}Month`] ?? label,
      // It keeps focus when it reaches `min` or `max`.
      'aria-disabled': isDisabled || undefined,
      disabled: state.isDisabled,
      onClick: () => isDisabled || (name === 'next' ? state.focusNextPage() : state.focusPreviousPage()),
      children: <Icon />,
    };
    const props = inner(name, styles.step, buttonLook('ghost', 'icon-sm'), own);
    return <Element tag="button" props={props} state={{ disabled: Boolean(isDisabled) }} />;
  }

  function list(name: 'month' | 'year', { items, onChange, ...picker }: typeof months | typeof years): ReactElement {
    const own = {
      ...picker,
      disabled: state.isDisabled,
      onChange: (event: ChangeEvent<HTMLSelectElement>) => onChange(event.target.value),
      // React Aria drops a half-chosen range on a press that is not on a button.
      onPointerUp: (event: PointerEvent) => event.stopPropagation(),
      children: items.map(({ id, date, formatted }) => (
        <option key={id} {...localeText} value={id} disabled={name === 'month' && isOutOfBounds(date)}>
          {formatted}
        </option>
      )),
    };
    return <Element tag="select" props={inner(name, styles.list, localeText, own)} />;
  }

  const children = (
    <>
      {step('previous', ChevronLeftIcon)}
      {list('month', months)}
      {list('year', years)}
      {step('next', ChevronRightIcon)}
    </>
  );
  return <Element tag="div" props={inner('header', styles.header, { children })} />;
}
