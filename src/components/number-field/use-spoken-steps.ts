'use client';
import type { NumberField as Base } from '@base-ui/react/number-field';
import { useRef, type Ref } from 'react';
import { announce } from '../../core/announce.js';

/** Longer than the gap between the steps of a held key or button. */
const pause = 150;

const steps: Base.Root.ChangeEventReason[] = ['keyboard', 'increment-press', 'decrement-press', 'wheel'];

/**
 * Says the number where stepping stops, since a screen reader does not read text that a script puts in a text box.
 * Returns props for the root, and for the visible input.
 */
export function useSpokenSteps(): [
  root: Pick<Base.Root.Props, 'onValueChange'>,
  input: { ref: Ref<HTMLInputElement> },
] {
  const ref = useRef<HTMLInputElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const onValueChange: Base.Root.Props['onValueChange'] = (_value, { reason }) => {
    clearTimeout(timer.current);
    if (steps.includes(reason))
      timer.current = setTimeout(() => announce(ref.current?.value ?? '', ref.current), pause);
  };
  return [{ onValueChange }, { ref }];
}
