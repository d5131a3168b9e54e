'use client';
import { Radio as Base } from '@base-ui/react/radio';
import { forwardRef, useContext, useReducer, type ReactElement, type RefAttributes } from 'react';
import { cx } from '../../core/merge.js';
import { innerSlots, slot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { choiceLook } from '../../shared/control/choice.js';
import { useFormReset } from '../../shared/control/reset.js';
import { nullStandIn, UnsetContext } from '../radio-group/family.js';
import { checkboxClasses } from '../checkbox/family.js';
import styles from './radio.module.css';

interface RadioSlots {
  /** The dot. */
  indicator: SlotOf<typeof Base.Indicator>;
}

export interface RadioProps<Value = unknown>
  extends Omit<Base.Root.Props<Value>, 'children'>, SlotStyling<RadioSlots> {}

/** One option of a `RadioGroup`. */
export const Radio = forwardRef<HTMLElement, RadioProps>(function Radio({ classNames, slotProps, ...props }, ref) {
  // A reset moves the hidden inputs even if the group's value stays. Rendering puts them back.
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const inputRef = useFormReset(() => rerender());
  const standIn = useContext(UnsetContext) && props.value === null ? nullStandIn : undefined;
  const inner = innerSlots('radio', { classNames, slotProps });
  return (
    <Base.Root
      {...slot('radio-root', cx(checkboxClasses.root, styles.root), choiceLook, { inputRef }, props, standIn, { ref })}
    >
      <Base.Indicator {...inner('indicator', styles.indicator)} />
    </Base.Root>
  );
}) as <Value>(props: RadioProps<Value> & RefAttributes<HTMLElement>) => ReactElement;
