'use client';
import { forwardRef, useMemo } from 'react';
import { merge } from '../../core/merge.js';
import {
  boxLook,
  defaultContent,
  DateControl,
  timeFormat,
  type BoxProps,
  type AnyControlProps,
  type ValueControlProps,
} from '../date-field/family.js';

export interface TimeFieldProps extends ValueControlProps<string>, BoxProps {
  /**
   * The last section. With `second`, values are written `14:30:05`.
   * @default 'minute'
   */
  granularity?: 'minute' | 'second';
  /** Whether the clock shows 12 or 24 hours. The locale decides by default; values always have 24. */
  hourCycle?: 12 | 24;
}

/** A time of day such as `14:30`, typed or stepped section by section. */
export const TimeField = forwardRef<HTMLDivElement, TimeFieldProps>(function TimeField(
  { granularity = 'minute', hourCycle, size, classNames, slotProps, children, ...props },
  ref,
) {
  const format = useMemo(() => timeFormat(granularity, hourCycle), [granularity, hourCycle]);
  return (
    <DateControl
      {...(merge(boxLook(size), props) as AnyControlProps)}
      family="time-field"
      format={format}
      rootRef={ref}
    >
      {children ?? defaultContent({ classNames, slotProps })}
    </DateControl>
  );
});
