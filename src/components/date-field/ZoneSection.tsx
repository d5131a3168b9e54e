'use client';
import type { KeyboardEvent, ReactElement, SyntheticEvent } from 'react';
import { slot } from '../../core/slot.js';
import { innerInputLook } from '../../shared/control/input-look.js';
import { localeText } from '../../shared/text/locale-text.js';
import { nameOfUnit } from './calendar-system.js';
import { useControl } from './context.js';
import type { Zone } from './format.js';
import styles from './date-field.module.css';

/** React Aria would send the press to the last section of its own. */
const keepPress = (event: SyntheticEvent): void => event.stopPropagation();

/** The name of the time zone. At a time that the clocks repeat, it chooses between the two. */
export function ZoneSection({ zone }: { zone: Zone }): ReactElement {
  const { ends, locale, disabled, readOnly, setEnd } = useControl('DateFieldContent');
  const [end] = ends;
  const name = zone.name(end, locale);
  const twin = end && !disabled && !readOnly ? zone.twin(end) : undefined;
  const choosing = twin
    ? {
        ...innerInputLook,
        role: 'spinbutton',
        tabIndex: 0,
        'data-type': 'timeZoneName',
        'aria-label': nameOfUnit('timeZoneName', locale),
        'aria-valuetext': name,
        onPointerDown: keepPress,
        onMouseDown: keepPress,
        onClick: () => setEnd(0, twin),
        onKeyDown(event: KeyboardEvent) {
          if (event.altKey || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return;
          event.preventDefault();
          setEnd(0, twin);
        },
      }
    : { 'data-type': 'literal' };
  return (
    <>
      {' '}
      <span {...slot('date-field-zone', styles.section, localeText, choosing)} dir="auto">
        {name}
      </span>
    </>
  );
}
