'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { Children, forwardRef } from 'react';
import { Element, type ElementSlot } from '../../core/element.js';
import { innerSlots, slot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { soleText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { CloseLineIcon } from '../icons/index.js';
import { controlButtonLook } from '../../shared/control/input-look.js';
import select from '../../shared/list/select.module.css';
import styles from './combobox.module.css';

interface ComboboxChipSlots {
  /** Holds the children, and ends them in an ellipsis. */
  text: ElementSlot<'span'>;
  /** The cross. Its name comes from the theme's `remove` message, with the chip's `aria-label` or text. */
  remove: SlotOf<typeof Base.ChipRemove>;
}

export interface ComboboxChipProps extends Base.Chip.Props, SlotStyling<ComboboxChipSlots> {}

/** One chosen value, with a button that removes it. Chips go in `ComboboxInput`, in the order of the values. */
export const ComboboxChip = forwardRef<HTMLDivElement, ComboboxChipProps>(function ComboboxChip(
  { classNames, slotProps, children, ...props },
  ref,
) {
  const { remove = (text: string) => `Remove ${text}` } = useTheme().messages;
  const inner = innerSlots('combobox-chip', { classNames, slotProps });
  const words = Children.toArray(children).filter((child) => typeof child !== 'object');
  const name = remove(props['aria-label'] ?? words.join('').trim());
  return (
    <Base.Chip {...slot('combobox-chip', styles.chip, props)} ref={ref}>
      <Element tag="span" props={inner('text', select.value, { children: soleText(children) })} />
      <Base.ChipRemove {...inner('remove', undefined, controlButtonLook, { 'aria-label': name })}>
        <CloseLineIcon />
      </Base.ChipRemove>
    </Base.Chip>
  );
});
