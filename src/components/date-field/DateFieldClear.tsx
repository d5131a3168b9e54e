'use client';
import { forwardRef } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import { triggerSlot } from '../../core/part.js';
import { CloseLineIcon } from '../icons/index.js';
import { controlButtonLook } from '../../shared/control/input-look.js';
import { useControl } from './context.js';
import styles from './date-field.module.css';

export type DateFieldClearProps = ElementProps<'button'>;

/** Empties the field. It shows only while there is something to remove. */
export const DateFieldClear = forwardRef<HTMLButtonElement, DateFieldClearProps>(function DateFieldClear(props, ref) {
  const control = useControl('DateFieldClear');
  const own = {
    type: 'button',
    hidden: control.readOnly || ![...control.ends, ...control.drafts].some(Boolean),
    disabled: control.disabled,
    onClick() {
      control.setValue(null);
      control.rootRef.current?.focus();
    },
  };
  const look = { ...controlButtonLook, 'aria-label': control.messages.clear ?? 'Clear', children: <CloseLineIcon /> };
  return useElement('button', merge(own, triggerSlot('date-field-clear', styles.button, props, look), { ref }));
});
