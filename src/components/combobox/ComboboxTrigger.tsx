'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { forwardRef, type ReactNode } from 'react';
import { Element, type ElementSlot } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { part, triggerSlot } from '../../core/part.js';
import { innerSlots, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { soleText } from '../../core/text.js';
import { ChevronDownIcon } from '../icons/index.js';
import { controlLook, type ControlLookProps } from '../../shared/control/input-look.js';
import { useChosenText } from './ComboboxValue.js';
import field from '../../shared/control/field.module.css';
import select from '../../shared/list/select.module.css';
import styles from './combobox.module.css';

export type ComboboxLabelProps = Base.Label.Props;

/** Names a `ComboboxTrigger` outside a `Field`. */
export const ComboboxLabel = part(Base.Label, 'combobox-label', field.label);

interface ComboboxTriggerSlots {
  /** Holds the label of what is chosen, or the children. */
  value: ElementSlot<'span'>;
  /** The chevron. */
  icon: SlotOf<typeof Base.Icon>;
}

export interface ComboboxTriggerProps extends Base.Trigger.Props, ControlLookProps, SlotStyling<ComboboxTriggerSlots> {
  /** Shown while nothing is chosen. */
  placeholder?: ReactNode;
}

/** A button like a Select's, for a combobox whose input is in the popup. Children replace the value. */
export const ComboboxTrigger = forwardRef<HTMLButtonElement, ComboboxTriggerProps>(function ComboboxTrigger(
  { size, placeholder, classNames, slotProps, children, ...props },
  ref,
) {
  const inner = innerSlots('combobox', { classNames, slotProps });
  const chosenText = useChosenText(placeholder);
  const text = (value: unknown) => ({ children: soleText(children === undefined ? chosenText(value) : children) });
  return (
    <Base.Trigger
      {...triggerSlot('combobox-trigger', cx(select.trigger, styles.ownControl), props, controlLook(size))}
      ref={ref}
    >
      <Base.Value>{(value) => <Element tag="span" props={inner('value', select.value, text(value))} />}</Base.Value>
      <Base.Icon {...inner('icon', select.icon)}>
        <ChevronDownIcon />
      </Base.Icon>
    </Base.Trigger>
  );
});
