'use client';
import { forwardRef, useMemo } from 'react';
import type { SlotOf } from '../../core/slot.js';
import type { DateControlProps } from '../date-field/family.js';
import { Picker, type PickerProps, type PickerSlots } from '../date-picker/family.js';
import { dateTimeFormat, type ClockProps } from '../date-time-field/family.js';
import type { TimeField } from '../time-field/index.js';
import { DateTimeBody } from './DateTimeBody.js';

interface DateTimePickerSlots extends PickerSlots {
  /** The `TimeField` below the calendar. */
  time: SlotOf<typeof TimeField>;
}

export interface DateTimePickerProps
  extends DateControlProps<string>, ClockProps, PickerProps<string, DateTimePickerSlots> {}

/** A date and time field, with a calendar and the time in a popover. Given `timeZone`, its value is an instant. */
export const DateTimePicker = forwardRef<HTMLDivElement, DateTimePickerProps>(function DateTimePicker(
  { granularity = 'minute', hourCycle, timeZone, ...props },
  ref,
) {
  const format = useMemo(() => dateTimeFormat(granularity, hourCycle, timeZone), [granularity, hourCycle, timeZone]);
  return <Picker family="date-time-picker" Body={DateTimeBody} format={format} props={props} rootRef={ref} />;
});
