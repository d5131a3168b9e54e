'use client';
import { ToggleGroup as Base } from '@base-ui/react/toggle-group';
import { forwardRef, useMemo, type ReactElement, type RefAttributes } from 'react';
import { slot } from '../../core/slot.js';
import { ToggleLookContext, type ToggleLookProps } from '../toggle/family.js';
import styles from './toggle-group.module.css';

export interface ToggleGroupProps<Value extends string = string> extends Base.Props<Value>, ToggleLookProps {}

const none: string[] = [];

/** Toggles of which one, or with `multiple` several, can be pressed. They take its `variant` and `size`. */
export const ToggleGroup = forwardRef<HTMLDivElement, ToggleGroupProps>(function ToggleGroup(
  { variant = 'ghost', size, value, defaultValue, ...props },
  ref,
) {
  const look = useMemo(() => ({ variant, size }), [variant, size]);
  const values = { value: value === null ? none : value, defaultValue: defaultValue === null ? none : defaultValue };
  return (
    <ToggleLookContext.Provider value={look}>
      <Base {...slot('toggle-group-root', styles.root, { 'data-variant': variant }, values, props)} ref={ref} />
    </ToggleLookContext.Provider>
  );
}) as <Value extends string>(props: ToggleGroupProps<Value> & RefAttributes<HTMLDivElement>) => ReactElement;
