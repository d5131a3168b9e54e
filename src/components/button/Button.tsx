'use client';
import { Button as Base } from '@base-ui/react/button';
import { forwardRef } from 'react';
import { slot } from '../../shared/slot.js';
import { cx } from '../../shared/merge.js';
import spinnerStyles from '../spinner/spinner.module.css';
import { buttonLook, type ButtonLookProps } from './look.js';
import styles from './button.module.css';

export interface ButtonProps extends Base.Props, ButtonLookProps {
  /**
   * Shows a spinner in place of the label. The button keeps its width and focus, and neither
   * activates nor submits its form.
   * @default false
   */
  loading?: boolean;
}

/** A button. Disabled, it stays focusable if it has a tooltip, so that it can say why. */
export const Button = forwardRef<HTMLElement, ButtonProps>(function Button({ variant, size, loading, ...props }, ref) {
  const own = { focusableWhenDisabled: 'data-has-tooltip' in props || 'data-tooltip' in props };
  const busy = loading
    ? { disabled: true, focusableWhenDisabled: true, 'aria-busy': true, 'data-loading': '' }
    : undefined;
  return (
    <Base {...slot('button-root', undefined, buttonLook(variant, size), own, props, busy)} ref={ref}>
      {props.children}
      {loading && <span {...slot('button-spinner', cx(spinnerStyles.root, styles.spinner))} aria-hidden />}
    </Base>
  );
});
