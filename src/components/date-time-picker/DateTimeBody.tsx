'use client';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { merge } from '../../core/merge.js';
import { userSlot } from '../../core/slot.js';
import { isComposing } from '../../shared/control/composing.js';
import { DateBody, type BodyProps } from '../calendar/family.js';
import {
  combine,
  ControlContext,
  dateFormat,
  dayOf,
  isBefore,
  timeOf,
  useControl,
  type Control,
} from '../date-field/family.js';
import { Field, FieldDescription, FieldLabel } from '../field/index.js';
import { Stack } from '../stack/index.js';
import { TimeField } from '../time-field/index.js';

/** A calendar and a time. Choosing a day leaves the popup open for the time, where Enter closes it. */
export function DateTimeBody({ onPick, ...props }: BodyProps): ReactElement {
  const control = useControl('DateTimePicker');
  const { format, min, max, reference, messages, error } = control;
  const [end] = control.ends;
  // A time that is entered before any day waits for one.
  const [waiting, setWaiting] = useState<string | null>(null);
  const time = end ? timeOf(end) : waiting;

  function pickDay(day: string): void {
    const next = combine(format, day, time ?? (reference ? timeOf(reference) : '00:00'), end);
    const early = min && isBefore(format, next, min) && min;
    const late = max && isBefore(format, max, next) && max;
    control.setValue(early || late || next);
  }

  const days: Control = {
    ...control,
    format: dateFormat,
    ends: [end && dayOf(end)],
    min: min && dayOf(min),
    max: max && dayOf(max),
    reference: reference && dayOf(reference),
    setValue: (day) => pickDay(day as string),
  };
  const problem = end && error?.message;
  const own = {
    size: 'sm' as const,
    granularity: format.sections.granularity as 'minute' | 'second',
    hourCycle: format.sections.hourCycle,
    referenceValue: reference && timeOf(reference),
    readOnly: control.readOnly,
    messages,
    'aria-invalid': problem ? true : undefined,
    value: time,
    onValueChange(next: string | null) {
      if (!end) setWaiting(next);
      else if (next) control.setValue(combine(format, dayOf(end), next, end));
    },
    onKeyDownCapture(event: KeyboardEvent) {
      if (event.key !== 'Enter' || isComposing(event)) return;
      event.preventDefault();
      onPick?.();
    },
  };
  return (
    <Stack gap={1}>
      <ControlContext.Provider value={days}>
        <DateBody {...props} />
      </ControlContext.Provider>
      {/* It is as wide as the calendar, however long the message. */}
      <Field disabled={control.disabled} style={{ contain: 'inline-size' }}>
        <FieldLabel>{messages.timeOfDay ?? 'Time'}</FieldLabel>
        <TimeField {...merge(own, userSlot(props.styling, 'time'))} />
        {problem && <FieldDescription>{problem}</FieldDescription>}
      </Field>
    </Stack>
  );
}
