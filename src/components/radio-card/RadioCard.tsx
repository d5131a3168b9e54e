'use client';
import { forwardRef, useId, type ReactElement, type RefAttributes } from 'react';
import type { SlotStyling } from '../../core/slot.js';
import { Radio, type RadioProps } from '../radio/index.js';
import { useCard, type CardProps, type CardSlots } from './use-card.js';

export interface RadioCardProps<Value = unknown>
  extends
    Omit<RadioProps<Value>, keyof CardProps | 'classNames' | 'slotProps'>,
    CardProps,
    SlotStyling<CardSlots<RadioProps<Value>>> {}

/**
 * An option of a `RadioGroup` as a card, all of which can be pressed. `className`, `style` and `hidden` go to the card;
 * `ref` and other props to the radio.
 */
export const RadioCard = forwardRef<HTMLElement, RadioCardProps>(function RadioCard({ id, value, ...props }, ref) {
  // Outside a `FieldItem`, Base UI gives each radio the field's id. Only a button can have one of its own.
  const ownId = useId();
  const button = <button type="button" id={id ?? ownId} />;
  return useCard('radio-card', undefined, { ...props, ref }, (control) => (
    <Radio nativeButton render={button} value={value} {...control} />
  ));
}) as <Value>(props: RadioCardProps<Value> & RefAttributes<HTMLElement>) => ReactElement;
