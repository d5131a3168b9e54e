'use client';
import { Popover as Base } from '@base-ui/react/popover';
import { forwardRef, useId } from 'react';
import { merge } from '../../core/merge.js';
import { triggerSlot } from '../../core/part.js';
import { useControl, dateFieldClasses } from '../date-field/family.js';
import { CalendarIcon } from '../icons/index.js';
import { controlButtonLook } from '../../shared/control/input-look.js';
import { chooseLabel } from './label.js';

export type DatePickerTriggerProps = Omit<Base.Trigger.Props, 'handle' | 'payload'>;

/** Opens a picker's calendar. Without `render` it is a small button with a calendar icon. */
export const DatePickerTrigger = forwardRef<HTMLButtonElement, DatePickerTriggerProps>(
  function DatePickerTrigger(props, ref) {
    const control = useControl('DatePickerTrigger');
    const { aria, disabled, readOnly, rootId } = control;
    const generatedId = useId();
    const id = props.id ?? generatedId;
    const label = aria['aria-labelledby'] ?? (aria['aria-label'] && rootId);
    const own = {
      id,
      disabled: disabled || readOnly,
      // One with `render` stands for the whole field. Otherwise the group has said the label.
      'aria-labelledby': props.render && label ? `${label} ${id}` : undefined,
      'aria-describedby': props.render ? aria['aria-describedby'] : undefined,
    };
    const look = {
      ...controlButtonLook,
      'aria-label': chooseLabel(control),
      children: <CalendarIcon />,
    };
    return (
      <Base.Trigger
        {...merge(own, triggerSlot('date-picker-trigger', dateFieldClasses.button, props, look))}
        ref={ref}
      />
    );
  },
);
