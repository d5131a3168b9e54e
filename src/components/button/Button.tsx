'use client';
import { Button as Base } from '@base-ui/react/button';
import { createElement, forwardRef, type ReactNode } from 'react';
import { useInline } from '../../core/inline.js';
import { slot } from '../../core/slot.js';
import { soleText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import spinnerStyles from '../../shared/control/spinner.module.css';
import { buttonLook, type ButtonLookProps } from '../../shared/control/button-look.js';
import styles from '../../shared/control/button.module.css';

export interface ButtonProps extends Base.Props, ButtonLookProps {
  /**
   * Shows a spinner in place of the label. The button keeps its width and focus, and neither
   * activates nor submits its form.
   * @default false
   */
  loading?: boolean;
}

const focusable = { focusableWhenDisabled: true };
const busy = { disabled: true, focusableWhenDisabled: true, 'aria-busy': true, 'data-loading': '' };

/** The children keep their places, so that they stay mounted. */
function withSpinner(children: ReactNode): ReactNode {
  const spinner = slot('button-spinner', `${spinnerStyles.root} ${styles.spinner}`, { 'aria-hidden': true });
  return [children, createElement('span', spinner)].flat();
}

/** A button. Disabled, it stays focusable if it has a tooltip, so that it can say why. */
export const Button = forwardRef<HTMLElement, ButtonProps>(function Button({ variant, size, loading, ...props }, ref) {
  const own = 'data-has-tooltip' in props || 'data-tooltip' in props ? focusable : undefined;
  const children = soleText(loading ? withSpinner(props.children) : props.children);
  // Orca ignores `aria-busy`, but says a new description.
  const { loading: word = 'Loading' } = useTheme().messages;
  const state = loading ? { ...busy, 'aria-description': word } : undefined;
  return useInline(
    Base,
    slot('button-root', undefined, buttonLook(variant, size), own, props, state, { children }),
    ref,
  );
});
