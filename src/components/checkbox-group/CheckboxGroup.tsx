'use client';
import { CheckboxGroup as Base } from '@base-ui/react/checkbox-group';
import { forwardRef } from 'react';
import { slot } from '../../core/slot.js';
import { choiceGroupLook, type ChoiceGroupProps } from '../../shared/control/choice.js';
import { delegateFocus } from '../../shared/control/delegate-focus.js';
import { useResettable } from '../../shared/control/reset.js';
import styles from './checkbox-group.module.css';

export interface CheckboxGroupProps extends Omit<Base.Props, 'value' | 'defaultValue'>, ChoiceGroupProps {
  /** The values of the ticked checkboxes, to control them. `null` is none. */
  value?: string[] | null;
  /** The values that are ticked at first, and after a reset. `null` is none. */
  defaultValue?: string[] | null;
}

const none: string[] = [];

const focusing = { ref: delegateFocus('[role="checkbox"]:not([data-disabled])') };

/** Checkboxes that share one list of values. `focus()` on its ref focuses the first that is enabled. */
export const CheckboxGroup = forwardRef<HTMLDivElement, CheckboxGroupProps>(function CheckboxGroup(
  { value: given, defaultValue, onValueChange: onChange, orientation, ...props },
  ref,
) {
  const [value, onValueChange, resetRef] = useResettable(given === null ? none : given, defaultValue ?? none, onChange);
  const own = { value, onValueChange, ref: resetRef };
  return (
    <Base {...slot('checkbox-group-root', styles.root, choiceGroupLook(orientation), focusing, own, props, { ref })} />
  );
});
