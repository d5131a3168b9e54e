'use client';
import { Field as Base } from '@base-ui/react/field';
import { forwardRef } from 'react';
import { useInline } from '../../core/inline.js';
import { slot } from '../../core/slot.js';
import styles from '../../shared/control/field.module.css';

export type FieldErrorProps = Base.Error.Props;

/** Says why the field is invalid. It is announced when it appears, and joins the control's description. */
export const FieldError = forwardRef<HTMLDivElement, FieldErrorProps>(function FieldError({ children, ...props }, ref) {
  // A form library's empty list of errors must not blank out the control's own, such as a half-typed date's.
  const own = { role: 'alert', children: children || undefined };
  return useInline(Base.Error, slot('field-error', styles.error, own, props), ref);
});
