'use client';
import { Form as Base } from '@base-ui/react/form';
import { forwardRef, useMemo, useRef, useState, type ReactElement, type RefAttributes } from 'react';
import { slot } from '../../core/slot.js';
import { useFormReset } from '../../shared/control/reset.js';
import { createErrorVoice, createFormFields, ErrorVoiceContext, JoinFormContext } from '../field/family.js';
import styles from './form.module.css';

export type FormProps<Values extends object = Base.Values> = Base.Props<Values>;

/** Messages by field name, for the `errors` prop. */
export type FormErrors = NonNullable<Base.Props['errors']>;

/**
 * After the first submit, Base UI's `onSubmit` mode validates on every change, for good. A mode that
 * it does not know validates on submit alone, as a fresh form does.
 */
const untilNextSubmit = 'onSubmitOnly' as Base.ValidationMode;

/**
 * A form that validates its fields on submit and focuses the first invalid one. A reset clears its
 * errors, except those that an action has just returned.
 */
export const Form = forwardRef<HTMLFormElement, FormProps>(function Form({ errors, onSubmit, ...props }, ref) {
  const [lastReset, setLastReset] = useState<{ dismissed?: FormErrors } | 'by hand'>();
  const [fresh, setFresh] = useState(false);
  const [[fieldsRef, join]] = useState(createFormFields);
  const [[voiceRef, listening]] = useState(createErrorVoice);
  const actionPending = useRef(false);
  const endsAction = useRef(false);
  if (lastReset === 'by hand') setLastReset({ dismissed: errors });

  const resetRef = useFormReset(
    function* () {
      // Controls go back to their defaults first, and each change drops that field's error.
      yield;
      setLastReset(endsAction.current ? {} : 'by hand');
      setFresh(true);
    },
    (_form, late) => {
      // React's own reset comes in a commit. One that the action calls itself does not, and another will follow.
      endsAction.current = late && actionPending.current;
      if (late) actionPending.current = false;
    },
  );

  // A new object after each reset makes Base UI read the errors again.
  const shown = useMemo(() => {
    if (typeof lastReset !== 'object') return errors;
    return lastReset.dismissed === errors ? {} : { ...errors };
  }, [errors, lastReset]);

  const own: Base.Props & RefAttributes<HTMLFormElement> = {
    ref: fieldsRef,
    errors: shown,
    onSubmitCapture: () => setFresh(false),
    onSubmit(event) {
      onSubmit?.(event);
      // React runs an action, and then resets the form, unless the submit was prevented.
      actionPending.current = !event.defaultPrevented && !props.onFormSubmit;
    },
  };
  const waiting = fresh && (props.validationMode ?? 'onSubmit') === 'onSubmit';
  const mode = waiting ? { validationMode: untilNextSubmit } : undefined;
  return (
    <JoinFormContext.Provider value={join}>
      <ErrorVoiceContext.Provider value={voiceRef}>
        <Base {...slot('form-root', styles.root, listening, own, { ref: resetRef }, props, mode, { ref })} />
      </ErrorVoiceContext.Provider>
    </JoinFormContext.Provider>
  );
}) as <Values extends object = Base.Values>(props: FormProps<Values> & RefAttributes<HTMLFormElement>) => ReactElement;
