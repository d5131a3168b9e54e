'use client';
import { forwardRef, useContext, useRef } from 'react';
import { useLocale } from 'react-aria/I18nProvider';
import { useDateSegment } from 'react-aria/useDateField';
import type { DateSegment } from 'react-stately/useDateFieldState';
import { useElement, type ElementProps } from '../../core/element.js';
import { slot } from '../../core/slot.js';
import { useHydrated } from '../../core/use-hydrated.js';
import { localeText } from '../../shared/text/locale-text.js';
import { innerInputLook } from '../../shared/control/input-look.js';
import { nameOfUnit } from './calendar-system.js';
import { SectionsContext } from './context.js';
import styles from './date-field.module.css';

/** One piece of a field: a number, AM or PM, an era, or the `literal` text between them. */
export interface DateSection {
  /** The unit that it holds, or `literal` for a separator. */
  type: 'era' | 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'dayPeriod' | 'literal' | 'timeZoneName';
  /** What it shows. */
  text: string;
  /** Whether it is empty, so that `text` is a hint such as `mm`. */
  isPlaceholder: boolean;
}

/** What a section's `className` and `style` functions are given. */
export interface DateFieldSectionState {
  /** The unit that it holds, or `literal` for a separator. */
  type: DateSection['type'];
  /** Whether it is still empty. */
  placeholder: boolean;
}

export interface DateFieldSectionProps extends Omit<ElementProps<'span', DateFieldSectionState>, 'children'> {
  /** What `DateFieldContent` gave its function. */
  section: DateSection;
}

/** A section that is typed into or stepped by arrow keys, or the separator between two. */
export const DateFieldSection = forwardRef<HTMLSpanElement, DateFieldSectionProps>(function DateFieldSection(
  { section, ...props },
  ref,
) {
  const state = useContext(SectionsContext);
  if (!state) throw new Error('Lacquer: DateFieldSection must be returned by the function inside a DateFieldContent.');
  const ownRef = useRef<HTMLElement>(null);
  const { segmentProps } = useDateSegment(section as DateSegment, state, ownRef);
  // Servers and browsers disagree on which space stands before AM.
  const own = { ...localeText, ref: ownRef, children: section.text.replace(/\u202f/g, ' ') };
  // Hydration would leave the server's words in it.
  if (!useHydrated()) segmentProps['aria-valuetext'] = undefined;
  const { locale } = useLocale();
  // The group says the label, once. On iOS, where sections are textboxes, VoiceOver passes over groups.
  if (segmentProps.role === 'spinbutton') {
    segmentProps['aria-label'] = [nameOfUnit(section.type, locale), state.endName].filter(Boolean).join(', ');
    segmentProps['aria-labelledby'] = undefined;
  }
  // React Aria adds the whole value, which would be read out again at every step.
  segmentProps['aria-describedby'] &&= state.describedBy;
  const look = section.type === 'literal' ? undefined : innerInputLook;
  return useElement('span', slot('date-field-section', styles.section, look, segmentProps, own, props, { ref }), {
    type: section.type,
    placeholder: section.isPlaceholder,
  });
});
