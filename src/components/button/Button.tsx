'use client';
import { Button as Base } from '@base-ui/react/button';
import { createElement, forwardRef } from 'react';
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

/** A button. Disabled, it stays focusable if it has a tooltip, so that it can say why. */
export const Button = forwardRef<HTMLElement, ButtonProps>(function Button({ variant, size, loading, ...props }, ref) {
  const { messages } = useTheme();
  // One expression, since each name here costs bytes that Button's limit does not have.
  return useInline(
    Base,
    slot(
      'button-root',
      undefined,
      buttonLook(variant, size),
      { focusableWhenDisabled: 'data-has-tooltip' in props || 'data-tooltip' in props },
      props,
      loading
        ? {
            disabled: true,
            focusableWhenDisabled: true,
            'aria-busy': true,
            // Orca ignores `aria-busy`, but says a new description.
            'aria-description': messages.loading ?? 'Loading',
            'data-loading': '',
          }
        : undefined,
      {
        // Beside the spinner the children keep their places, so that they stay mounted.
        children: soleText(
          loading
            ? [
                props.children,
                createElement(
                  'span',
                  slot('button-spinner', `${spinnerStyles.root} ${styles.spinner}`, { 'aria-hidden': true }),
                ),
              ].flat()
            : props.children,
        ),
      },
    ),
    ref,
  );
});
