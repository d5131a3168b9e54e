'use client';
import { forwardRef } from 'react';
import type { SlotStyling } from '../../core/slot.js';
import { Checkbox, type CheckboxProps } from '../checkbox/index.js';
import { useCard, type CardProps, type CardSlots } from '../radio-card/family.js';
import styles from './checkbox-card.module.css';

export interface CheckboxCardProps
  extends
    Omit<CheckboxProps, keyof CardProps | 'classNames' | 'slotProps'>,
    CardProps,
    SlotStyling<CardSlots<CheckboxProps>> {}

/**
 * A checkbox as a card, all of which can be pressed, alone or in a `CheckboxGroup`. `className`, `style` and `hidden`
 * go to the card; `ref` and other props to the checkbox.
 */
export const CheckboxCard = forwardRef<HTMLElement, CheckboxCardProps>(function CheckboxCard(props, ref) {
  return useCard('checkbox-card', styles.root, { ...props, ref }, (control) => <Checkbox {...control} />);
});
