'use client';
import { useEffect, useRef, type DOMAttributes, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { asciiDigits } from '../../shared/text/digits.js';
import type { Control } from './context.js';
import { combine, dayOf, readProp, timeOf } from './format.js';
import { keysOfTime, readDates, readDateTime, readTime, type WrittenDate } from './read-text.js';

const editable = '[data-type][contenteditable="true"]';

/** Punctuation, a space, or a unit that is written after its number: 3月, 14h. */
const separator = /^[\p{P}\p{S}\p{Zs}h年月日時时分년월일시분]$/u;

/** A time that only a 24-hour clock has. Without a separator, 2030 may be on its way to 2:03:05. */
const of24Hours = /^(?:(?:00|1[3-9])\D?|2[0-3]\D)\d\d(?:\D\d\d)?$/;

/** React Aria reads a section's keys from this event, and has no other way to be given one. */
function send(section: HTMLElement, data: string): void {
  flushSync(() => section.dispatchEvent(new InputEvent('beforeinput', { inputType: 'insertText', data })));
}

/**
 * What React Aria's sections lack: separators, the digits of every script, text from an input method,
 * and whole pasted values. Returns handlers for the element around the sections.
 */
export function useTyping(control: Control, contentRef: RefObject<HTMLElement | null>): DOMAttributes<HTMLElement> {
  const { format, locale } = control;
  /** The last key, if it ended a section. Separators that follow it have nothing left to do. */
  const ended = useRef('');
  /** The keys since the hour took focus. Until it has, they match nothing. */
  const clock = useRef('-');
  const sections = (): HTMLElement[] => [...contentRef.current!.querySelectorAll<HTMLElement>(editable)];
  const focused = (): HTMLElement | undefined =>
    sections().find((one) => one === (one.getRootNode() as Document).activeElement);

  function press(key: string): void {
    const section = focused();
    if (!section) return;
    const before = ended.current;
    const digit = asciiDigits(key);
    const named = section.dataset.type === 'era' && /\p{L}/u.test(key);
    if (named || !separator.test(key)) {
      send(section, /^\d$/.test(digit) ? Number(digit).toLocaleString(locale) : key);
      ended.current = focused() === section ? '' : key;
      return;
    }
    if (!before || (before === key && key.trim())) sections()[sections().indexOf(section) + 1]?.focus();
    ended.current = key;
  }

  const hasPeriod = (): boolean => sections().some((one) => one.dataset.type === 'dayPeriod');

  /** Fills sections as if by typing, with what is no value yet. */
  function typeOut(entries: [type: string, keys: string | number][], end: Element): void {
    const start = focused();
    const typed = clock.current;
    for (const [type, keys] of entries) {
      const section = end.querySelector<HTMLElement>(`[data-type="${type}"]`);
      if (!section) continue;
      section.focus();
      (type === 'dayPeriod' ? [String(keys)] : [...String(keys)]).forEach(press);
    }
    start?.focus();
    clock.current = typed;
  }

  /** Leaves 31 February in the sections. The year, 0 at first, keeps the steps on the way from being dates. */
  function typeDate({ year, month, day }: WrittenDate, end: Element): void {
    typeOut([['year', 0], ...Object.entries({ month, day, year })], end);
  }

  /** A date alone, or a time alone, leaves the other as it is. */
  function enterDateTime(text: string): void {
    const { date, time, offset, zoneName } = readDateTime(text, locale);
    if (!date && !time) return control.setRefused(true);
    const [before] = control.ends;
    const day = date ? date.value : before && dayOf(before);
    const hours = time ?? (before && timeOf(before));
    if (day && hours) {
      const next = offset
        ? readProp(format, 'pasted', `${day}T${hours}${offset}`)
        : combine(format, day, hours, before);
      // Abbreviations are ambiguous, so only the zone's own is understood.
      const { zone } = format;
      const named = (one?: string | null): boolean =>
        !zone || !zoneName || [locale, 'en'].some((tag) => one && zone.name(one, tag).toLowerCase() === zoneName);
      const found = next && [next, zone?.twin(next)].find(named);
      return found ? control.setValue(found) : control.setRefused(true);
    }
    if (date) typeDate(date, contentRef.current!);
    if (time) typeOut(Object.entries(keysOfTime(time, locale, hasPeriod())), contentRef.current!);
  }

  function enterWhole(text: string, section: HTMLElement): void {
    if (format.kind === 'dateTime') return enterDateTime(text);
    if (format.kind === 'time') {
      const time = readTime(text, locale);
      return time ? control.setValue(time) : control.setRefused(true);
    }
    const dates = readDates(text, locale);
    const [start, end] = dates.map((date) => date.value);
    const ends = [...contentRef.current!.querySelectorAll('[data-slot="date-field-value"]')];
    const index = ends.findIndex((one) => one.contains(section));
    if (start && end && ends.length > 1) control.setValue({ start, end });
    else if (dates.length !== 1) control.setRefused(true);
    else if (start) control.setEnd(index, start);
    else typeDate(dates[0], ends[index]);
  }

  /** A 12-hour field would take the keys of 14:30 for 4:30, and those of 20:30 for 2:00. */
  function followClock(key: string, section: HTMLElement): void {
    const keys = (clock.current += key);
    if (hasPeriod() && of24Hours.test(keys)) enterWhole(keys.replace(/^(..)\D?/, '$1:'), section);
  }

  function enter(text: string): void {
    const section = focused();
    if (!section || !text) return;
    control.setRefused(false);
    const keys = [...(text.trim() || ' ')];
    const { type } = section.dataset;
    const digits = asciiDigits(keys.join(''));
    if (keys.length === 1 || (type === 'year' ? /^\d{2,4}$/ : /^\d\d$/).test(digits)) keys.forEach(press);
    else if ((type === 'dayPeriod' || type === 'era') && !/\d/.test(digits)) press(keys.join(''));
    else enterWhole(text, section);
    // The key that ends a year, and the separators after it, are no part of the time.
    const early = /^(year|month|day)$/.test(type!) || (!clock.current && separator.test(digits));
    if (keys.length === 1 && !early) followClock(digits, section);
  }

  useEffect(() => {
    const content = contentRef.current;
    function onBeforeInput(event: InputEvent): void {
      // Neither what `send` sends nor unfinished composition can be cancelled.
      if (!event.cancelable || !event.data || event.inputType.includes('Composition')) return;
      if (!(event.target as Element).closest(editable)) return;
      event.preventDefault();
      event.stopPropagation();
      enter(event.data);
    }
    content?.addEventListener('beforeinput', onBeforeInput, true);
    return () => content?.removeEventListener('beforeinput', onBeforeInput, true);
  });

  return {
    onFocus({ target }) {
      ended.current = '';
      const { type = '' } = target.dataset;
      if (type === 'hour') clock.current = '';
      else if (/^(year|month|day)$/.test(type)) clock.current = '-';
    },
    // React Aria takes Space for a press on the field, so it never becomes input.
    onKeyDownCapture(event) {
      if (event.key !== ' ' || event.nativeEvent.isComposing || !focused()) return;
      event.preventDefault();
      enter(' ');
    },
    // React Aria has already taken an AM or PM from the unfinished text.
    onCompositionEnd: ({ data }) => /\p{Nd}/u.test(data) && enter(data),
    onPaste(event) {
      if (event.defaultPrevented || !focused()) return;
      event.preventDefault();
      enter(event.clipboardData.getData('text/plain'));
    },
  };
}
