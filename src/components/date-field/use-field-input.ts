'use client';
import { useRef, type ComponentPropsWithRef, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import type { ControlModel } from './context.js';

export type InputProps = ComponentPropsWithRef<'input'>;

interface FieldInput {
  ref: RefObject<HTMLInputElement | null>;
  enter: () => void;
  leave: () => void;
}

/**
 * Field validates an input. This gives the hidden one the control's error, and plays the control's
 * events to Field as that input's. Call it below `Field.Control`, whose effects must find the error set.
 */
export function useFieldInput(
  input: InputProps,
  model: ControlModel,
  fieldInvalid: boolean,
  focused: boolean,
): FieldInput {
  const ref = useRef<HTMLInputElement>(null);
  const { reason, message = '' } = model.error ?? {};
  const isDraft = reason === 'incomplete' || reason === 'impossible';

  const tell = (handler: 'onFocus' | 'onBlur' | 'onKeyDown', event?: object): void =>
    input[handler]?.({ ...event, currentTarget: ref.current } as never);
  // An Enter that submits nothing makes Field validate, whatever its mode.
  const validateNow = (): void => tell('onKeyDown', { key: 'Enter', defaultPrevented: true });

  const last = useRef({ message, value: input.value, refused: model.refused });
  useClientLayoutEffect(() => ref.current?.setCustomValidity(message), [message, model.revision]);
  // Field sees no change between an empty value and a half-typed one, so its message would go stale.
  useClientLayoutEffect(() => {
    const stale = fieldInvalid && input.value === last.current.value;
    const changed = focused && message !== last.current.message && (stale || reason === 'impossible');
    if (changed || (stale && last.current.refused && !model.refused)) validateNow();
    last.current = { message, value: input.value, refused: model.refused };
  });

  return {
    ref,
    enter: () => tell('onFocus'),
    leave() {
      // Field forgives a required input that was only passed through, unless it has a message of ours.
      const passedThrough = reason === 'required' && !model.edited && !fieldInvalid;
      if (passedThrough) ref.current?.setCustomValidity('');
      tell('onBlur');
      if (passedThrough) ref.current?.setCustomValidity(message);
      if (isDraft) validateNow();
      model.setRefused(false);
    },
  };
}
