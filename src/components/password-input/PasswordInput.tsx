'use client';
import { forwardRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { announce } from '../../core/announce.js';
import { Element, type ElementSlot } from '../../core/element.js';
import { icon } from '../../core/icon.js';
import { innerSlots, slot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { keepFocus } from '../../shared/control/keep-focus.js';
import type { BoxedInputProps } from '../input-group/family.js';
import { InputGroup, InputGroupButton, InputGroupInput } from '../input-group/index.js';
import { useReveal } from './use-reveal.js';
import styles from './password-input.module.css';

interface PasswordInputSlots {
  /** The `<input>`. */
  input: SlotOf<typeof InputGroupInput>;
  /** Shows the theme's `capsLock` message while that key is on. */
  capsLock: ElementSlot<'span'>;
  /** The eye. Its name defaults to the theme's `showPassword` or `hidePassword` message. */
  reveal: SlotOf<typeof InputGroupButton>;
}

export interface PasswordInputProps extends BoxedInputProps, SlotStyling<PasswordInputSlots> {
  /** An icon before the text. */
  icon?: ReactNode;
  /** Further addons or buttons of an `InputGroup`, before the eye. */
  children?: ReactNode;
}

const eye = 'M2.5 12a10.3 10.3 0 0 1 19 0 10.3 10.3 0 0 1-19 0M12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5';
const EyeIcon = icon('eye', eye);
const EyeOffIcon = icon('eye-off', eye + 'M4 4l16 16');

/** A spell checker may send revealed text to a server. */
const verbatim = { spellCheck: false, autoCapitalize: 'none', autoCorrect: 'off' };

/**
 * A password field with a button that reveals it, until its form is submitted or reset. `className`, `style` and
 * `hidden` go to the box; `ref` and other props to the input.
 */
export const PasswordInput = forwardRef<HTMLInputElement, PasswordInputProps>(function PasswordInput(
  { size, icon: start, className, style, classNames, slotProps, children, ...props },
  ref,
) {
  const { messages } = useTheme();
  const { showPassword = 'Show password', hidePassword = 'Hide password', capsLock = 'Caps Lock is on' } = messages;
  const [revealed, toggle, revealRef] = useReveal();
  const [locked, setLocked] = useState(false);
  const inner = innerSlots('password-input', { classNames, slotProps });

  function readLock(event: KeyboardEvent | MouseEvent): void {
    const isOn = event.getModifierState('CapsLock');
    if (isOn && !locked) announce(capsLock, event.currentTarget);
    setLocked(isOn);
  }
  const own = {
    ref: revealRef,
    type: revealed ? 'text' : 'password',
    onKeyDown: readLock,
    onKeyUp: readLock,
    onMouseDown: readLock,
    onBlur: () => setLocked(false),
  };
  const reveal = { 'aria-label': revealed ? hidePassword : showPassword, onClick: toggle };

  return (
    <InputGroup {...slot('password-input-root', undefined, { size, className, style, hidden: props.hidden })}>
      {wrapText(start)}
      <InputGroupInput {...inner('input', styles.input, verbatim, own, props, { ref })} />
      {locked && <Element tag="span" props={inner('capsLock', styles.capsLock, { children: capsLock })} />}
      {wrapText(children)}
      <InputGroupButton {...inner('reveal', styles.reveal, keepFocus, reveal)}>
        {revealed ? <EyeOffIcon /> : <EyeIcon />}
      </InputGroupButton>
    </InputGroup>
  );
});
