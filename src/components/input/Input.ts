'use client';
import { Field } from '@base-ui/react/field';
import type { Input as Base } from '@base-ui/react/input';
import { forwardRef } from 'react';
import { useInline } from '../../core/inline.js';
import { mergeRefs } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import { controlLook, type ControlLookProps } from '../../shared/control/input-look.js';
import { useNativeReset } from '../../shared/control/use-native-reset.js';

export interface InputProps extends Omit<Base.Props, 'size'>, ControlLookProps {}

/** A one-line text field. Inside a `Field` it is labelled, described and validated. */
export const Input = forwardRef<HTMLInputElement, InputProps>(function Input({ size, ...props }, ref) {
  const [resetRef, resetting] = useNativeReset(props);
  const merged = slot('input-root', undefined, controlLook(size), props, resetting);
  // Base UI's Input is this part under another name.
  return useInline(Field.Control, merged, mergeRefs(resetRef, ref));
});
