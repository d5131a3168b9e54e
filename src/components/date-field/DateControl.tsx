'use client';
import { Field } from '@base-ui/react/field';
import type { ReactElement, Ref } from 'react';
import { merge } from '../../shared/merge.js';
import { useTheme } from '../../theme/context.js';
import type { ControlModel } from './context.js';
import { ControlRoot } from './ControlRoot.js';
import { readProp, type Format } from './format.js';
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
  const rules: Rules = {
    format,
    min: readProp(format, 'min', min),
    max: readProp(format, 'max', max),
    required,
    isDateUnavailable,
    spanUnavailable,
    // Never the browser's own, which a server cannot know.
    locale: theme.locale ?? 'en-US',
    messages: merge(theme.messages, messages),
  };
  const model: ControlModel = {
    ...state,
    ...rules,
    readOnly,
    reference: readProp(format, 'referenceValue', referenceValue),
    error: validate(state.ends, state.drafts, rules),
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
