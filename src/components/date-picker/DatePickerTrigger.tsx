'use client';
import { Popover as Base } from '@base-ui/react/popover';
import { forwardRef, useId } from 'react';
import { merge } from '../../core/merge.js';
import { triggerSlot } from '../../core/part.js';
import { useControl, dateFieldClasses } from '../date-field/family.js';
import { CalendarIcon } from '../icons/index.js';
import { controlButtonLook } from '../../shared/control/input-look.js';

export type DatePickerTriggerProps = Omit<Base.Trigger.Props, 'handle' | 'payload'>;

/** Opens a picker's calendar. Without `render` it is a small button with a calendar icon. */
export const DatePickerTrigger = forwardRef<HTMLButtonElement, DatePickerTriggerProps>(
  function DatePickerTrigger(props, ref) {
    const { aria, messages, disabled, readOnly, rootId } = useControl('DatePickerTrigger');
    const generatedId = useId();
    const id = props.id ?? generatedId;
    const label = aria['aria-labelledby'] ?? (aria['aria-label'] && rootId);
    const own = {
      id,
      disabled: disabled || readOnly,
      'aria-labelledby': label && `${label} ${id}`,
      // One with `render` stands for the whole field.
      'aria-describedby': props.render ? aria['aria-describedby'] : undefined,
    };
    const look = {
      ...controlButtonLook,
      'aria-label': messages.chooseDate ?? 'Choose date',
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
