'use client';
import { forwardRef, useMemo } from 'react';
import { merge } from '../../core/merge.js';
import {
  boxLook,
  defaultContent,
  DateControl,
  type AnyControlProps,
  type BoxProps,
  type DateControlProps,
} from '../date-field/family.js';
import { dateTimeFormat } from './format.js';
import type { ClockProps } from './props.js';

export interface DateTimeFieldProps extends DateControlProps<string>, ClockProps, BoxProps {}

/** A date and a time such as `2026-04-03T14:30`, or an instant given `timeZone`, typed or stepped section by section. */
export const DateTimeField = forwardRef<HTMLDivElement, DateTimeFieldProps>(function DateTimeField(
  { granularity = 'minute', hourCycle, timeZone, size, classNames, slotProps, children, ...props },
  ref,
) {
  const format = useMemo(() => dateTimeFormat(granularity, hourCycle, timeZone), [granularity, hourCycle, timeZone]);
  return (
    <DateControl
      {...(merge(boxLook(size), props) as AnyControlProps)}
      family="date-time-field"
      format={format}
      rootRef={ref}
    >
      {children ?? defaultContent({ classNames, slotProps })}
    </DateControl>
  );
});
