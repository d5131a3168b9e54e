'use client';
import { Switch as Base } from '@base-ui/react/switch';
import { forwardRef } from 'react';
import { innerSlots, slot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { choiceLook } from '../../shared/control/choice.js';
import { useResettable } from '../../shared/control/reset.js';
import styles from './switch.module.css';

interface SwitchSlots {
  /** The knob that slides. */
  thumb: SlotOf<typeof Base.Thumb>;
}

export interface SwitchProps extends Omit<Base.Root.Props, 'children'>, SlotStyling<SwitchSlots> {}

/** A setting that is on or off. */
export const Switch = forwardRef<HTMLElement, SwitchProps>(function Switch(
  { checked: given, defaultChecked, onCheckedChange: onChange, classNames, slotProps, ...props },
  ref,
) {
  const [checked, onCheckedChange, inputRef] = useResettable(given, defaultChecked ?? false, onChange);
  const inner = innerSlots('switch', { classNames, slotProps });
  return (
    <Base.Root
      {...slot(
        'switch-root',
        styles.root,
        choiceLook,
        { checked: checked ?? false, onCheckedChange, inputRef },
        props,
        { ref },
      )}
    >
      <Base.Thumb {...inner('thumb', styles.thumb)} />
    </Base.Root>
  );
});
