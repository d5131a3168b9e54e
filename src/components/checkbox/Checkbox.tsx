'use client';
import { Checkbox as Base } from '@base-ui/react/checkbox';
import { forwardRef, type ReactNode } from 'react';
import { useInline } from '../../core/inline.js';
import { innerSlots, slot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { choiceLook } from '../../shared/control/choice.js';
import { useResettable } from '../../shared/control/reset.js';
import { CheckIcon, MinusIcon } from '../icons/index.js';
import styles from './checkbox.module.css';

interface CheckboxSlots {
  /** Holds the mark while the checkbox is checked or indeterminate. */
  indicator: SlotOf<typeof Base.Indicator>;
}

export interface CheckboxProps extends Base.Root.Props, SlotStyling<CheckboxSlots> {
  /** A mark to replace the tick and the dash. The label goes in a `FieldLabel`. */
  children?: ReactNode;
}

/** A group can make its parent checkbox indeterminate, so the state chooses the mark, not the prop. */
const withMark: Base.Indicator.Props = {
  render: (props, state) => (
    <span {...props}>{props.children ?? (state.indeterminate ? <MinusIcon /> : <CheckIcon />)}</span>
  ),
};

/** A box that is checked, unchecked or indeterminate. */
export const Checkbox = forwardRef<HTMLElement, CheckboxProps>(function Checkbox(
  { checked: given, defaultChecked, onCheckedChange: onChange, classNames, slotProps, children, ...props },
  ref,
) {
  const [checked, onCheckedChange, inputRef] = useResettable(given, defaultChecked ?? false, onChange);
  const inner = innerSlots('checkbox', { classNames, slotProps });
  const own = { checked: checked ?? false, onCheckedChange, inputRef };
  const mark = <Base.Indicator {...inner('indicator', styles.indicator, withMark)}>{children}</Base.Indicator>;
  return useInline(Base.Root, slot('checkbox-root', styles.root, choiceLook, own, props, { children: mark }), ref);
});
