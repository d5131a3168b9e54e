'use client';
import { Toggle as Base } from '@base-ui/react/toggle';
import { forwardRef, useContext, type ReactElement, type RefAttributes } from 'react';
import { slot } from '../../core/slot.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { ToggleLookContext, type ToggleLookProps } from './context.js';
import styles from './toggle.module.css';

export interface ToggleProps<Value extends string = string> extends Base.Props<Value>, ToggleLookProps {}

/** A button that stays pressed until it is pressed again. */
export const Toggle = forwardRef<HTMLButtonElement, ToggleProps>(function Toggle({ variant, size, ...props }, ref) {
  const group = useContext(ToggleLookContext);
  const look = buttonLook(variant ?? group.variant ?? 'ghost', size ?? group.size);
  const forNull = props.pressed === null ? { pressed: false } : undefined;
  return (
    <Base
      {...slot('toggle-root', styles.root, look, props, forNull)}
      defaultPressed={props.defaultPressed ?? undefined}
      ref={ref}
    />
  );
}) as <Value extends string>(props: ToggleProps<Value> & RefAttributes<HTMLButtonElement>) => ReactElement;
