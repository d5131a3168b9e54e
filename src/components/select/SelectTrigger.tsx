'use client';
import { Select as Base } from '@base-ui/react/select';
import { forwardRef, useContext, type ReactNode } from 'react';
import { hasPart } from '../../core/children.js';
import { useInline } from '../../core/inline.js';
import { cx, mergeRefs } from '../../core/merge.js';
import { part, triggerSlot } from '../../core/part.js';
import { userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { ChevronDownIcon } from '../icons/index.js';
import { controlLook, type ControlLookProps } from '../../shared/control/input-look.js';
import { SelectContext } from './context.js';
import { notPlaceholder, SelectValue } from './SelectValue.js';
import field from '../../shared/control/field.module.css';
import styles from '../../shared/list/select.module.css';

export type SelectLabelProps = Base.Label.Props;

/** Names the trigger outside a `Field`. A press on it focuses the trigger and leaves the list closed. */
export const SelectLabel = part(Base.Label, 'select-label', field.label);

export type SelectIconProps = Base.Icon.Props;

/** The chevron at the end of the trigger. Children replace it. */
export const SelectIcon = part(Base.Icon, 'select-icon', styles.icon, { children: <ChevronDownIcon /> });

interface SelectTriggerSlots {
  /** The label of what is chosen, unless children replace it. */
  value: SlotOf<typeof Base.Value>;
  /** The chevron. */
  icon: SlotOf<typeof Base.Icon>;
}

export interface SelectTriggerProps extends Base.Trigger.Props, ControlLookProps, SlotStyling<SelectTriggerSlots> {
  /** Shown while nothing is chosen. */
  placeholder?: ReactNode;
}

/** The button that shows the choice and opens the list. Children replace the value; the chevron stays. */
export const SelectTrigger = forwardRef<HTMLButtonElement, SelectTriggerProps>(function SelectTrigger(
  { size, placeholder, classNames, slotProps, children, ...props },
  ref,
) {
  const styling = { classNames, slotProps };
  const { choseEmpty, triggerRef } = useContext(SelectContext);
  const merged = {
    ...(choseEmpty && notPlaceholder),
    ...triggerSlot('select-trigger', cx(styles.trigger, styles.own), props, controlLook(size)),
    children: (
      <>
        {children == null ? (
          <SelectValue placeholder={placeholder} {...userSlot(styling, 'value')} />
        ) : (
          wrapText(children)
        )}
        {!hasPart(children, SelectIcon) && <SelectIcon {...userSlot(styling, 'icon')} />}
      </>
    ),
  };
  return useInline(Base.Trigger, merged, mergeRefs(triggerRef, ref));
});
