'use client';
import { Field } from '@base-ui/react/field';
import type { ReactElement, Ref } from 'react';
import { merge } from '../../core/merge.js';
import { useTheme } from '../../core/theme-context.js';
import { useLocaleFor } from './calendar-system.js';
import type { ControlModel } from './context.js';
import { ControlRoot } from './ControlRoot.js';
import { dayOf, readProp, type Format } from './format.js';
import type { AnyControlProps } from './props.js';
import { useEnds } from './use-ends.js';
import { validate, type Rules } from './validate.js';

interface Props extends AnyControlProps {
  family: string;
  format: Format;
  range?: boolean;
  rootRef: Ref<HTMLDivElement>;
}

/** What every date control shares: a value, its rules, and a place in a `Field` and a form. */
export function DateControl({
  family,
  format,
  range = false,
  rootRef,
  value,
  defaultValue,
  onValueChange,
  min,
  max,
  referenceValue,
  isDateUnavailable,
  spanUnavailable,
  messages,
  name,
  form,
  required = false,
  disabled,
  readOnly = false,
  ...props
}: Props): ReactElement {
  const theme = useTheme();
  const [state, resetRef] = useEnds(format, range, { value, defaultValue, onValueChange });
  const bounds = { min: readProp(format, 'min', min), max: readProp(format, 'max', max) };
  const reference = readProp(format, 'referenceValue', referenceValue);
  // Every calendar system has the year 2000, so only these bounds can force a day that it lacks into view.
  const far = [
    bounds.min && bounds.min > '2000' ? bounds.min : null,
    bounds.max && bounds.max < '2000' ? bounds.max : null,
  ];
  const inView = format.kind === 'time' ? [] : [...state.ends, reference, ...far].map((text) => text && dayOf(text));
  const rules: Rules = {
    format,
    ...bounds,
    required,
    isDateUnavailable,
    spanUnavailable,
    // Never the browser's own, which a server cannot know.
    locale: useLocaleFor(theme.locale ?? 'en-US', inView, state.drafts.some(Boolean)),
    messages: merge(theme.messages, messages),
  };
  const model: ControlModel = {
    ...state,
    ...rules,
    readOnly,
    reference,
    error: validate(state, rules),
  };
  const whole = state.value !== null && !state.drafts.some(Boolean);

  return (
    <Field.Control
      {...{ name, form, required, disabled, readOnly }}
      ref={resetRef}
      value={whole ? state.ends.join('/') : ''}
      render={(input, { valid }) => (
        <ControlRoot {...{ family, model, input, props, rootRef }} fieldInvalid={valid === false} />
      )}
    />
  );
}
