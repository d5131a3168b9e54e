'use client';
import { forwardRef } from 'react';
import { merge } from '../../core/merge.js';
import { boxLook, defaultContent, type BoxProps } from './box.js';
import { DateControl } from './DateControl.js';
import { dateFormat } from './format.js';
import type { AnyControlProps, DateControlProps } from './props.js';

export interface DateFieldProps extends DateControlProps<string>, BoxProps {}

/** A date such as `2026-04-03`, typed or stepped section by section in the order of `Theme`'s locale. */
export const DateField = forwardRef<HTMLDivElement, DateFieldProps>(function DateField(
  { size, classNames, slotProps, children, ...props },
  ref,
) {
  return (
    <DateControl
      {...(merge(boxLook(size), props) as AnyControlProps)}
      family="date-field"
      format={dateFormat}
      rootRef={ref}
    >
      {children ?? defaultContent({ classNames, slotProps })}
    </DateControl>
  );
});
