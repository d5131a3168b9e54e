'use client';
import { Field } from '@base-ui/react/field';
import { useEffect, useId, useRef, useState, type ReactElement, type ReactNode, type Ref } from 'react';
import { I18nProvider } from 'react-aria/I18nProvider';
import { useElement } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import { delegateFocus } from '../../shared/control/delegate-focus.js';
import { useFocusEdges } from '../../shared/control/use-focus-edges.js';
import { ControlContext, type Control, type ControlModel } from './context.js';
import type { AnyControlProps, DateControlState } from './props.js';
import { useFieldInput, type InputProps } from './use-field-input.js';
import styles from './date-field.module.css';

const focusRef = delegateFocus(
  '[data-type][tabindex]',
  '[role="grid"] [tabindex="0"]',
  'button, [tabindex="0"], input:not([aria-hidden], [type="hidden"])',
);

/** Keeps the controls inside from becoming the control of the `Field` around. */
export function OwnField({ children }: { children: ReactNode }): ReactElement {
  return <Field.Root render={(props) => <>{props.children}</>}>{children}</Field.Root>;
}

interface Props {
  family: string;
  model: ControlModel;
  /** What `Field.Control` would give its input. */
  input: InputProps;
  fieldInvalid: boolean;
  props: AnyControlProps;
  rootRef: Ref<HTMLDivElement>;
}

/** The element of a date control, with the hidden inputs that stand for it in a form. */
export function ControlRoot({ family, model, input, fieldInvalid, props, rootRef: userRef }: Props): ReactElement {
  const { children, onFocus, onBlur, autoFocus, 'aria-invalid': ariaInvalid, ...rest } = props;
  const { id, name, form, value, required, readOnly, disabled = false } = input;
  const generatedId = useId();
  const rootId = rest.id ?? generatedId;
  const rootRef = useRef<HTMLElement>(null);
  const popupRef = useRef<HTMLDivElement>(null);
  const [focused, setFocused] = useState(false);
  const field = useFieldInput(input, model, fieldInvalid, focused);

  const [focusAtFirst] = useState(autoFocus);
  useEffect(() => {
    if (focusAtFirst) rootRef.current?.focus();
  }, [focusAtFirst]);

  // A value that is still being typed is not yet wrong.
  const reason = model.error?.reason;
  const wrong = reason === 'impossible' || (!focused && reason !== undefined && reason !== 'required');
  const invalid = !disabled && (fieldInvalid || wrong || String(ariaInvalid) === 'true');
  const aria = merge(
    {
      'aria-labelledby': rest['aria-label'] ? undefined : input['aria-labelledby'],
      'aria-describedby': input['aria-describedby'],
    },
    {
      'aria-label': rest['aria-label'],
      'aria-labelledby': rest['aria-labelledby'],
      'aria-describedby': rest['aria-describedby'],
    },
  );
  const control: Control = { ...model, disabled, invalid, aria, rootId, rootRef, popupRef };

  const edges = useFocusEdges(rootRef, popupRef, {
    onFocus(event) {
      setFocused(true);
      field.enter();
      onFocus?.(event);
    },
    onBlur(event) {
      setFocused(false);
      field.leave();
      onBlur?.(event);
    },
  });
  const own: AnyControlProps = {
    id: rootId,
    role: 'group',
    ...edges,
    children: (
      <ControlContext.Provider value={control}>
        <I18nProvider locale={model.locale}>{children}</I18nProvider>
        <input
          {...slot('date-field-input', styles.input, { ref: input.ref }, { ref: field.ref })}
          {...{ id, name, form, value, required, readOnly, disabled }}
          aria-hidden
          tabIndex={-1}
          autoComplete="off"
          onChange={() => {}}
          onFocus={() => rootRef.current?.focus()}
        />
        {name &&
          model.ends.length > 1 &&
          ['start', 'end'].map((key, index) => (
            <OwnField key={key}>
              <Field.Control
                {...{ form, disabled }}
                type="hidden"
                name={`${name}.${key}`}
                value={(value && model.ends[index]) || ''}
              />
            </OwnField>
          ))}
      </ControlContext.Provider>
    ),
  };

  const state: DateControlState = {
    disabled,
    readOnly: model.readOnly,
    required: model.required,
    invalid,
    focused,
    filled: value !== '',
  };
  const refs = merge({ ref: rootRef }, { ref: focusRef }, { ref: userRef });
  return useElement('div', { ...slot(`${family}-root`, styles.root, own, rest, refs), ...aria }, state);
}
