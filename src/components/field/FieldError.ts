'use client';
import { Field as Base } from '@base-ui/react/field';
import { forwardRef, useContext } from 'react';
import { useInline } from '../../core/inline.js';
import { mergeRefs } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import { ErrorVoiceContext } from './error-voice.js';
import styles from '../../shared/control/field.module.css';

export type FieldErrorProps = Base.Error.Props;

/**
 * Says why the field is invalid. It joins the control's description, and is announced when it appears. After a `Form`'s
 * submit, only the error of the field that takes focus is read.
 */
export const FieldError = forwardRef<HTMLDivElement, FieldErrorProps>(function FieldError({ children, ...props }, ref) {
  // A form library's empty list of errors must not blank out the control's own, such as a half-typed date's.
  const own = { role: 'alert', children: children || undefined };
  const voiceRef = useContext(ErrorVoiceContext);
  return useInline(Base.Error, slot('field-error', styles.error, own, props), mergeRefs<HTMLDivElement>(voiceRef, ref));
});
