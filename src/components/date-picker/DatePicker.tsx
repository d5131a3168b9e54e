'use client';
import { forwardRef } from 'react';
import { DateBody } from '../calendar/family.js';
import type { DateControlProps } from '../date-field/family.js';
import { Picker, type PickerProps } from './Picker.js';

export interface DatePickerProps extends DateControlProps<string>, PickerProps {}

/** A date field with a calendar in a popover. */
export const DatePicker = forwardRef<HTMLDivElement, DatePickerProps>(function DatePicker(props, ref) {
  return <Picker family="date-picker" Body={DateBody} props={props} rootRef={ref} />;
});
