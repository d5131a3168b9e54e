import { render } from '@testing-library/react';
import { Field, FieldError, FieldLabel, Form, Theme } from 'lacquer-ui';
import { Calendar, DateField, DatePicker, DateRangePicker, TimeField } from 'lacquer-ui/date';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { readDates, readTime } from '../../src/components/date-field/read-text.ts';
import { errorText, held, sections, shown, typeInto } from '../support/dates.ts';
import { compose, paste, pressKeys } from '../support/entry.ts';

const controls = { DateField, DatePicker, DateRangePicker, TimeField, Calendar };

function start(name: string, locale = 'en-US', props = {}) {
  const Control = controls[name];
  const onValueChange = vi.fn();
  render(
    <Theme locale={locale}>
      <Form>
        <Field name="when">
          <FieldLabel>When</FieldLabel>
          <Control onValueChange={onValueChange} {...props} />
          <FieldError />
        </Field>
      </Form>
      <button>After</button>
    </Theme>,
  );
  sections()[0]?.focus();
  return onValueChange;
}

describe('typing', () => {
  test.each([
    ['DateField', 'en-US', '1/2/2026', '2026-01-02'],
    ['DateField', 'en-US', '1-2-2026', '2026-01-02'],
    ['DateField', 'en-US', '3/7/2026', '2026-03-07'],
    ['DateField', 'en-US', '12 1 2026', '2026-12-01'],
    ['DatePicker', 'de-DE', '1.1.2026', '2026-01-01'],
    ['DatePicker', 'ko-KR', '2026. 1. 2.', '2026-01-02'],
    ['DateField', 'ja-JP', '２０２６年１月２日', '2026-01-02'],
    ['DateField', 'en-US', '۱/۲/۲۰۲۶', '2026-01-02'],
    ['DateField', 'ar-EG', '१٢/1/๒๐๒๖', '2026-01-12'],
    ['DateRangePicker', 'en-US', '1/2/2026 - 1/3/2026', '2026-01-02/2026-01-03'],
    ['TimeField', 'en-US', '1:5 p', '13:05'],
    ['TimeField', 'fr-FR', '1h30', '01:30'],
    ['TimeField', 'de-DE', '۱۴:۳۰', '14:30'],
  ])('%s in %s reads %s', async (name, locale, keys, value) => {
    start(name, locale);
    await pressKeys(keys);
    expect(held()).toBe(value);
  });

  test('a separator steps over a section that is left as it is', async () => {
    start('DateField', 'en-US', { defaultValue: '2026-04-03' });
    await userEvent.keyboard('//2030');
    expect(held()).toBe('2030-04-03');
  });

  test('an input method enters each section once', async () => {
    start('DateField', 'ja-JP');
    for (const text of ['２０２６', '１１', '３']) await compose(text);
    expect([shown(), held()]).toEqual(['2026/11/03', '2026-11-03']);
  });

  test('a date in an early year can be edited', async () => {
    start('DateField', 'en-US', { defaultValue: '0079-08-24' });
    await typeInto(0, '{ArrowUp}{ArrowRight}03');
    expect(held()).toBe('0079-09-03');
  });
});

describe('pasting', () => {
  test.each([
    ['DateField', 'en-US', '2026-03-07', '2026-03-07'],
    ['DatePicker', 'en-GB', ' 07/03/2026\n', '2026-03-07'],
    ['DateRangePicker', 'en-US', '03/07/2026 – 03/09/2026', '2026-03-07/2026-03-09'],
    ['TimeField', 'en-US', '2:30 PM', '14:30'],
  ])('%s in %s takes %j over a half-typed value, as one change', async (name, locale, text, value) => {
    const onValueChange = start(name, locale);
    await userEvent.keyboard('5');
    await paste(text);
    expect([held(), onValueChange.mock.calls.length, errorText()]).toEqual([value, 1, undefined]);
    expect(sections().filter((one) => 'placeholder' in one.dataset)).toEqual([]);
  });

  test('one date fills the end of a range that has focus, and a few digits fill a section', async () => {
    start('DateRangePicker', 'en-US', { defaultValue: { start: '2026-03-01', end: '2026-03-02' } });
    sections()[4].focus();
    await paste('2026-03-07');
    sections()[2].focus();
    await paste('2025');
    expect(held()).toBe('2025-03-01/2026-03-07');
  });

  test('31 February is shown and flagged, and no date is reported on the way', async () => {
    const onValueChange = start('DateField', 'en-US', { defaultValue: '2025-01-15' });
    await paste('2026-02-31');
    await expect.poll(errorText).toBe('This date does not exist.');
    expect([shown(), onValueChange.mock.calls]).toEqual(['02/31/2026', [[null]]]);
  });

  test.each([
    ['DateField', '2026-04-03', 'The pasted text is not a date.'],
    ['TimeField', '09:15', 'The pasted text is not a time.'],
  ])('%s says that it cannot read text, and keeps its value', async (name, defaultValue, message) => {
    start(name, 'en-US', { defaultValue });
    await paste('next week');
    await expect.poll(errorText).toBe(message);
    expect(sections()[0].ariaInvalid).toBe('true');
    document.querySelector('button')!.focus();
    await expect.poll(errorText).toBe(undefined);
    expect([held(), document.forms[0].checkValidity()]).toEqual([defaultValue, true]);
  });

  test('a read-only field ignores it', async () => {
    start('DateField', 'en-US', { defaultValue: '2026-04-03', readOnly: true });
    await paste('2026-03-07');
    expect(held()).toBe('2026-04-03');
  });

  const locales =
    'en-US en-GB de-DE fr-FR es-ES pt-BR ru-RU pl-PL fi-FI hu-HU ja-JP ko-KR zh-CN zh-TW th-TH vi-VN hi-IN ar-EG fa-IR he-IL';
  test.each(locales.split(' '))('whatever %s writes is read back', (locale) => {
    const write = (options: object, iso: string) =>
      new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(new Date(iso));
    for (const day of ['2026-03-07', '2024-02-29', '2025-09-30', '2025-12-01']) {
      for (const dateStyle of ['short', 'medium', 'long']) {
        const text = write({ dateStyle }, day);
        expect(
          readDates(text, locale).map((date) => date.value),
          text,
        ).toEqual([day]);
        expect(
          readDates(`${text} – ${text}`, locale).map((date) => date.value),
          text,
        ).toEqual([day, day]);
      }
    }
    for (const time of ['00:05:09', '09:30:00', '12:00:00', '21:45:59']) {
      for (const hour12 of [undefined, false]) {
        const text = write(
          { hour: 'numeric', minute: '2-digit', second: '2-digit', ...(hour12 === false && { hourCycle: 'h23' }) },
          `2026-03-07T${time}Z`,
        );
        expect(readTime(text, locale), text).toBe(time);
      }
    }
  });

  test.each([
    ['2026-03-07T23:30:00.000-08:00', ['2026-03-07']],
    ['2026-03-07/2026-03-09', ['2026-03-07', '2026-03-09']],
    ['2026/3/7', ['2026-03-07']],
    ['20260307', ['2026-03-07']],
    ['03072026', ['2026-03-07']],
    ['Sat, 07 Mar 2026 10:00:00 GMT', ['2026-03-07']],
    ['0001-01-01', ['0001-01-01']],
    ['0000-01-01', []],
    ['25/12/2026', []],
    ['Apr 3 – 10, 2026', []],
    ['3/7/20260', []],
    ['3/7', []],
  ])('the dates in %s are %j', (text, values) => {
    expect(readDates(text, 'en-US').map((date) => date.value)).toEqual(values);
  });

  test.each([
    ['2026-03-07T14:30:05.000+01:00', '14:30:05'],
    ['3/7/2026, 2:30 p.m.', '14:30:00'],
    ['12am', '00:00:00'],
    ['930', '09:30:00'],
    ['1430', '14:30:00'],
    ['9h30', '09:30:00'],
    ['8:30 at night', null],
    ['14:30 AM', null],
    ['25:00', null],
    ['3/7/26', null],
    ['2026-03-07', null],
    ['9:00 – 17:00', null],
  ])('the time in %s is %s', (text, value) => {
    expect(readTime(text, 'en-US')).toBe(value);
  });
});

describe('a server’s timestamp counts as it is written', () => {
  test.each([
    ['DateField', '2026-03-07T00:00:00.000Z', '2026-03-07'],
    ['DatePicker', '2026-03-07T23:59:59-08:00', '2026-03-07'],
    ['Calendar', '2026-03-07 00:00:00+13', '2026-03-07'],
    ['DateRangePicker', { start: '2026-03-07T00:00:00Z', end: '2026-03-09T00:00' }, '2026-03-07/2026-03-09'],
    ['TimeField', '1970-01-01T14:30:00.000Z', '14:30'],
    ['TimeField', '14:30:00+02:00', '14:30'],
  ])('as the value of %s: %j', (name, value, text) => {
    start(name, 'en-US', { value });
    expect(held()).toBe(text);
  });

  test('as a bound', async () => {
    start('DateField', 'en-US', {
      defaultValue: '2026-03-07',
      min: '2026-03-07T12:00:00Z',
      max: '2026-03-07T13:00:00Z',
    });
    expect(document.forms[0].checkValidity()).toBe(true);
    await typeInto(1, '{ArrowUp}{Enter}');
    await expect.poll(errorText).toBe('Choose Mar 7, 2026 or earlier.');
  });
});
