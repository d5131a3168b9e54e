'use client';
import { forwardRef } from 'react';
import { RangeBody } from '../calendar/family.js';
import type { RangeControlProps } from '../date-field/family.js';
import type { DateRange } from '../date-field/index.js';
import { Picker, type PickerProps } from '../date-picker/family.js';

export interface DateRangePickerProps extends RangeControlProps, PickerProps<DateRange> {}

/**
 * A start and an end date with a calendar in a popover. Named `trip`, it submits `trip.start`,
 * `trip.end`, and `trip` as `2026-04-03/2026-04-10`.
 */
export const DateRangePicker = forwardRef<HTMLDivElement, DateRangePickerProps>(function DateRangePicker(props, ref) {
  return <Picker family="date-range-picker" Body={RangeBody} range props={props} rootRef={ref} />;
});
