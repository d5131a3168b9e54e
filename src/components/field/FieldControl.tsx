'use client';
import { Field as Base } from '@base-ui/react/field';
import { forwardRef } from 'react';
import { merge } from '../../core/merge.js';
import { triggerSlot } from '../../core/part.js';
import { controlLook, type ControlLookProps } from '../../shared/control/input-look.js';
import { useNativeReset } from '../../shared/control/use-native-reset.js';

export interface FieldControlProps extends Omit<Base.Control.Props, 'size'>, ControlLookProps {}

/** Makes a control of your own, given as `render`, the field's. Without `render` it looks like an `Input`. */
export const FieldControl = forwardRef<HTMLElement, FieldControlProps>(function FieldControl({ size, ...props }, ref) {
  const [resetRef, resetting] = useNativeReset(props);
  const styled = triggerSlot('field-control', undefined, props, controlLook(size));
  return <Base.Control {...merge({ ref: resetRef }, styled, resetting, { ref })} />;
});
