'use client';
import { RadioGroup as Base } from '@base-ui/react/radio-group';
import { forwardRef, type ReactElement, type RefAttributes } from 'react';
import { slot } from '../../core/slot.js';
import { choiceGroupLook, type ChoiceGroupProps } from '../../shared/control/choice.js';
import { delegateFocus } from '../../shared/control/delegate-focus.js';
import { useResettable } from '../../shared/control/reset.js';
import { chosenValue, unset, UnsetContext } from './unset.js';
import styles from './radio-group.module.css';

export interface RadioGroupProps<Value = unknown> extends Base.Props<Value>, ChoiceGroupProps {}

const enabled = '[role="radio"]:not([data-disabled])';
const focusing = { ref: delegateFocus(`${enabled}[data-checked]`, enabled) };

/** Radios of which one can be chosen. `focus()` on its ref focuses the chosen one, or the first. */
export const RadioGroup = forwardRef<HTMLDivElement, RadioGroupProps>(function RadioGroup(
  { value: given, defaultValue = unset, onValueChange: onChange, orientation, ...props },
  ref,
) {
  const [value, change, resetRef] = useResettable(given, defaultValue, onChange);
  const onValueChange: typeof change = (next, details) => change(chosenValue(next, details.event), details);
  const own = { value: value === unset ? null : value, onValueChange, ref: resetRef };
  return (
    <UnsetContext.Provider value={value === unset}>
      <Base {...slot('radio-group-root', styles.root, choiceGroupLook(orientation), focusing, own, props, { ref })} />
    </UnsetContext.Provider>
  );
}) as <Value>(props: RadioGroupProps<Value> & RefAttributes<HTMLDivElement>) => ReactElement;
