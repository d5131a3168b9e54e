'use client';
import { Field as Base } from '@base-ui/react/field';
import { forwardRef } from 'react';
import { useInline } from '../../core/inline.js';
import { mergeRefs } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import { useFieldReset } from './use-field-reset.js';
import styles from '../../shared/control/field.module.css';

export type FieldProps = Base.Root.Props;

/**
 * Joins a control to its label, description and error, and validates it. A checkbox, radio or switch
 * stands beside its label, on the side where it is written.
 */
export const Field = forwardRef<HTMLDivElement, FieldProps>(function Field(props, ref) {
  const [resetRef, { under, over }] = useFieldReset();
  return useInline(
    Base.Root,
    slot('field-root', styles.root, under, props, over),
    mergeRefs<HTMLElement>(resetRef, ref),
  );
});
