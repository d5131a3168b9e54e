'use client';
import { NumberField as Base } from '@base-ui/react/number-field';
import { forwardRef, useContext } from 'react';
import { part } from '../../core/part.js';
import { slot } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { MinusIcon, PlusIcon } from '../icons/index.js';
import { controlButtonLook, controlLook, innerInputLook } from '../../shared/control/input-look.js';
import { NumberFieldContext } from './context.js';
import styles from './number-field.module.css';

export type NumberFieldGroupProps = Base.Group.Props;

/** The box around the input and the buttons. */
export const NumberFieldGroup = forwardRef<HTMLDivElement, NumberFieldGroupProps>(
  function NumberFieldGroup(props, ref) {
    const { size } = useContext(NumberFieldContext);
    return <Base.Group {...slot('number-field-group', styles.group, controlLook(size), props)} ref={ref} />;
  },
);

export type NumberFieldInputProps = Base.Input.Props;

/** The input. It is centred when a button comes before it. */
export const NumberFieldInput = forwardRef<HTMLInputElement, NumberFieldInputProps>(
  function NumberFieldInput(props, ref) {
    const { input } = useContext(NumberFieldContext);
    const own = { 'aria-roledescription': useTheme().messages.numberField };
    return <Base.Input {...slot('number-field-input', styles.input, innerInputLook, own, input, props, { ref })} />;
  },
);

export type NumberFieldIncrementProps = Base.Increment.Props;

/** Steps the value up, and keeps stepping while held. */
export const NumberFieldIncrement = forwardRef<HTMLButtonElement, NumberFieldIncrementProps>(
  function NumberFieldIncrement(props, ref) {
    const own = { 'aria-label': useTheme().messages.increment, children: <PlusIcon /> };
    return <Base.Increment {...slot('number-field-increment', undefined, controlButtonLook, own, props)} ref={ref} />;
  },
);

export type NumberFieldDecrementProps = Base.Decrement.Props;

/** Steps the value down, and keeps stepping while held. */
export const NumberFieldDecrement = forwardRef<HTMLButtonElement, NumberFieldDecrementProps>(
  function NumberFieldDecrement(props, ref) {
    const own = { 'aria-label': useTheme().messages.decrement, children: <MinusIcon /> };
    return <Base.Decrement {...slot('number-field-decrement', undefined, controlButtonLook, own, props)} ref={ref} />;
  },
);

export type NumberFieldScrubAreaProps = Base.ScrubArea.Props;

/** Changes the value when it is dragged. It usually holds the label. */
export const NumberFieldScrubArea = part(Base.ScrubArea, 'number-field-scrub-area', styles.scrubArea);

export type NumberFieldScrubAreaCursorProps = Base.ScrubAreaCursor.Props;

/** Shows its child in place of the pointer while the scrub area is dragged. */
export const NumberFieldScrubAreaCursor = part(Base.ScrubAreaCursor, 'number-field-scrub-area-cursor');
