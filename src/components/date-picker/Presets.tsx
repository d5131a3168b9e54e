'use client';
import { getLocalTimeZone, today } from '@internationalized/date';
import type { ReactElement, ReactNode } from 'react';
import { Element } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import { slot, userSlot, type AnySlotStyling } from '../../core/slot.js';
import { readProp, useControl, validate } from '../date-field/family.js';
import type { DateRange } from '../date-field/index.js';
import { Toggle } from '../toggle/index.js';
import styles from './date-picker.module.css';

/** A ready-made value that a picker offers beside its calendar. */
export interface DatePreset<Value extends string | DateRange = string> {
  /** What its button says, such as "Last 7 days". */
  label: ReactNode;
  /** The value, or a function of today's date, such as `2026-04-03`, that returns it. `null` empties the picker. */
  value: Value | null | ((today: string) => Value | null);
}

interface Props {
  presets: readonly DatePreset<string | DateRange>[];
  styling: AnySlotStyling;
  onPick: () => void;
}

/** A button for each preset. One that the picker's rules would refuse is disabled. */
export function Presets({ presets, styling, onPick }: Props): ReactElement {
  const control = useControl('DatePicker');
  const { format, messages } = control;
  const resolve = ({ value }: Props['presets'][number]): string | DateRange | null =>
    typeof value === 'function' ? value(today(format.zone?.id ?? getLocalTimeZone()).toString()) : value;

  const children = presets.map((preset, index) => {
    const value = resolve(preset);
    const range = value as DateRange | null;
    const given = control.ends.length > 1 ? [range?.start, range?.end] : [value];
    const ends = given.map((end) => readProp(format, `presets[${index}].value`, end));
    const refused = (value && !ends.every(Boolean)) || validate({ ends, drafts: [], refused: false }, control);
    const own = {
      'data-slot': 'date-picker-preset',
      className: styles.preset,
      size: 'sm' as const,
      pressed: Boolean(value) && !refused && ends.join() === control.ends.join(),
      disabled: Boolean(control.disabled || control.readOnly || refused),
      onPressedChange() {
        // The popup may have been open since yesterday.
        control.setValue(resolve(preset));
        onPick();
      },
    };
    return (
      <Toggle key={index} {...merge(own, userSlot(styling, 'preset'))}>
        {preset.label}
      </Toggle>
    );
  });
  const own = { role: 'group', 'aria-label': messages.datePresets ?? 'Shortcuts', children };
  return <Element tag="div" props={slot('date-picker-presets', styles.presets, own, userSlot(styling, 'presets'))} />;
}
