'use client';
import { Button as Base } from '@base-ui/react/button';
import { createElement, forwardRef, Fragment, type ReactElement, type ReactNode } from 'react';
import { useInline } from '../../shared/inline.js';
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

const focusable = { focusableWhenDisabled: true };

/** The children keep their places, so that they stay mounted. */
function withSpinner(children: ReactNode): ReactElement {
  const spinner = <span {...slot('button-spinner', cx(spinnerStyles.root, styles.spinner))} aria-hidden />;
  return createElement(Fragment, null, ...(Array.isArray(children) ? children : [children]), spinner);
}

/** A button. Disabled, it stays focusable if it has a tooltip, so that it can say why. */
export const Button = forwardRef<HTMLElement, ButtonProps>(function Button({ variant, size, loading, ...props }, ref) {
  const own = 'data-has-tooltip' in props || 'data-tooltip' in props ? focusable : undefined;
  const busy = loading
    ? {
        disabled: true,
        focusableWhenDisabled: true,
        'aria-busy': true,
        'data-loading': '',
        children: withSpinner(props.children),
      }
    : undefined;
  return useInline(Base, slot('button-root', undefined, buttonLook(variant, size), own, props, busy), ref);
});
