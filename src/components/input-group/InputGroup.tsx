'use client';
import { Button } from '@base-ui/react/button';
import { Input } from '@base-ui/react/input';
import { forwardRef, type MouseEvent } from 'react';
import { element, useElement, type ElementProps } from '../../core/element.js';
import { part } from '../../core/part.js';
import { slot } from '../../core/slot.js';
import { delegateFocus } from '../../shared/control/delegate-focus.js';
import {
  controlButtonLook,
  controlLook,
  innerInputLook,
  type ControlLookProps,
} from '../../shared/control/input-look.js';
import { useNativeReset } from '../../shared/control/use-native-reset.js';
import styles from './input-group.module.css';

export interface InputGroupProps extends ElementProps<'div'>, ControlLookProps {}

const focusing = {
  ref: delegateFocus('[data-slot="input-group-input"]', 'input'),
  onMouseDown({ currentTarget: group, target, nativeEvent }: MouseEvent<HTMLElement>) {
    const pressed = target as Element;
    // Events from a popup that opens here bubble through React too.
    if (!group.contains(pressed) || group.contains(pressed.closest('input, select, button, a, [tabindex]'))) return;
    nativeEvent.preventDefault();
    group.focus();
  },
};

/**
 * One box around an `InputGroupInput` and the icons, text and buttons written before or after it.
 * A press on the box focuses the input.
 */
export const InputGroup = forwardRef<HTMLDivElement, InputGroupProps>(function InputGroup({ size, ...props }, ref) {
  return useElement('div', slot('input-group-root', styles.root, controlLook(size), focusing, props, { ref }));
});

export type InputGroupInputProps = Input.Props;

/** The group's input. The box shows its focus, and whether it is disabled, read-only or invalid. */
export const InputGroupInput = forwardRef<HTMLInputElement, InputGroupInputProps>(function InputGroupInput(props, ref) {
  const [resetRef, resetting] = useNativeReset(props);
  return (
    <Input {...slot('input-group-input', undefined, innerInputLook, { ref: resetRef }, props, resetting, { ref })} />
  );
});

export type InputGroupAddonProps = ElementProps<'span'>;

/** An icon or a short text, such as a unit. */
export const InputGroupAddon = element('span', 'input-group-addon', styles.addon);

export type InputGroupButtonProps = Button.Props;

/** A small button. With an `aria-label` it is a square for an icon. */
export const InputGroupButton = part(Button, 'input-group-button', styles.button, controlButtonLook);
