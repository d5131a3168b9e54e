import { render } from '@testing-library/react';
import { Button, Dialog, DialogContent, Field, FieldError, FieldLabel, Form, Input, Theme } from 'lacquer-ui';
import { DatePicker, DatePickerTrigger, useDatePickerContext } from 'lacquer-ui/date';
import { expect, test, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/date-picker/DatePicker.stories.tsx';
import { day, errorText, focusedDay, formData, sections, shown, typeInto } from '../support/dates.ts';
import {
  box,
  centre,
  clickAt,
  css,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  emulateTouchScreen,
  getSlot,
  isOnTop,
  onCleanup,
  querySlot,
  resize,
  takeWarnings,
  tap,
} from '../support/index.ts';

const Due = (props) => <DatePicker aria-label="Due" defaultValue="2026-04-15" {...props} />;
const closed = () => expect.poll(() => querySlot('date-picker-popup')).toBeNull();

describeStories('date-picker', stories);
describePopup('date-picker-popup', <Due open />);
describeConformance('date-picker', {
  DatePicker: {
    slot: 'date-picker-root',
    slots: ['popup', ['grid', 'calendar-grid']],
    render: (props) => <Due open {...props} />,
  },
  DatePickerTrigger: {
    slot: 'date-picker-trigger',
    render: (props) => (
      <Due>
        <DatePickerTrigger {...props} />
      </Due>
    ),
  },
});

test('the keyboard alone opens, chooses and comes back, with no blur until it leaves', async () => {
  const onBlur = vi.fn();
  render(
    <>
      <Due onBlur={onBlur} />
      <Button>Next</Button>
    </>,
  );
  await typeInto(2, '{Tab}{Enter}');
  await expect.poll(focusedDay).toBe('2026-04-15');
  await userEvent.keyboard('{ArrowDown}{Enter}');
  await closed();
  await expect.element(page.getByRole('button', { name: 'Choose date' })).toHaveFocus();
  expect([shown(), onBlur.mock.calls]).toEqual(['04/22/2026', []]);
  await userEvent.tab();
  expect(onBlur).toHaveBeenCalledOnce();
});

test('the label is said once, by the group', () => {
  render(
    <Field>
      <FieldLabel>Due</FieldLabel>
      <DatePicker defaultValue="2026-04-15" />
    </Field>,
  );
  expect(getSlot('date-picker-root')).toHaveAccessibleName('Due');
  expect(sections()[0]).not.toHaveAccessibleDescription();
  [...sections(), getSlot('date-picker-trigger')].forEach((stop, index) =>
    expect(stop).toHaveAccessibleName(['month', 'day', 'year', 'Choose date'][index]),
  );
});

test.each(['keyboard', 'pointer'])('after a choice by %s, focus is back before the popup has gone', async (by) => {
  const lingering = { popup: { style: { transition: 'opacity 100s' } } };
  const { rerender } = render(<Due defaultOpen />);
  await findSlot('date-picker-popup');
  await expect.poll(focusedDay).toBe('2026-04-15');
  rerender(<Due defaultOpen slotProps={lingering} />);
  await (by === 'keyboard' ? userEvent.keyboard('{ArrowRight}{Enter}') : clickAt(day('2026-04-16')));
  await expect.element(getSlot('date-picker-trigger')).toHaveFocus();
  expect([shown(), getSlot('date-picker-popup').isConnected]).toEqual(['04/16/2026', true]);
  await expect
    .element(page.getByRole('log').getByText('Selected Date: Thursday, April 16, 2026').last())
    .toBeInTheDocument();
});

test('a preset may empty the picker, and one that is no date is named and disabled', async () => {
  const presets = [
    { label: 'None', value: null },
    { label: 'Soon', value: 'soon' },
  ];
  render(<Due defaultOpen presets={presets} />);
  await expect.element(page.getByRole('button', { name: 'Soon' })).toBeDisabled();
  await page.getByRole('button', { name: 'None' }).click();
  await closed();
  expect([shown(), takeWarnings().join()]).toEqual([
    'mm/dd/yyyy',
    expect.stringContaining('`presets[1].value` is "soon"'),
  ]);
});

test('tabbing out of the calendar leaves the control', async () => {
  const onBlur = vi.fn();
  render(
    <>
      <Due onBlur={onBlur} />
      <Button>After</Button>
    </>,
  );
  await typeInto(0, '{Alt>}{ArrowDown}{/Alt}');
  await expect.poll(focusedDay).toBe('2026-04-15');
  await userEvent.tab();
  await closed();
  await expect.element(page.getByText('After')).toHaveFocus();
  await expect.poll(() => [shown(), onBlur.mock.calls.length]).toEqual(['04/15/2026', 1]);
});

test('a tap on the day that was half erased brings it back and closes', async () => {
  render(<Due referenceValue="2026-04-01" />);
  await typeInto(0, '{Backspace}');
  await tap(getSlot('date-picker-trigger'));
  await findSlot('date-picker-popup');
  await tap(day('2026-04-15'));
  await closed();
  expect(shown()).toBe('04/15/2026');
});

test('pressing the chosen day closes without a change', async () => {
  const [onValueChange, onOpenChange] = [vi.fn(), vi.fn()];
  render(<Due defaultOpen {...{ onValueChange, onOpenChange }} />);
  await findSlot('date-picker-popup');
  await clickAt(day('2026-04-15'));
  await closed();
  expect([onValueChange.mock.calls, onOpenChange.mock.calls]).toEqual([[], [[false]]]);
});

test('it opens above a dialog, and Escape closes it alone', async () => {
  render(
    <Dialog defaultOpen>
      <DialogContent aria-label="Task">
        <Due />
      </DialogContent>
    </Dialog>,
  );
  await findSlot('dialog-popup');
  await clickAt(getSlot('date-picker-trigger'));
  await findSlot('date-picker-popup');
  expect(isOnTop(day('2026-04-15'))).toBe(true);
  await expect.poll(focusedDay).toBe('2026-04-15');
  await userEvent.keyboard('{Escape}');
  await closed();
  expect('open' in getSlot('dialog-popup').dataset).toBe(true);
});

test('in a right-to-left theme the button and the popup mirror', async () => {
  render(
    <Theme dir="rtl" style={{ padding: 40 }}>
      <Due open />
    </Theme>,
  );
  const popup = await findSlot('date-picker-popup');
  expect(box(popup).right).toBeCloseTo(box(getSlot('date-picker-root')).right, 0);
  expect(box(getSlot('date-picker-trigger')).x).toBeLessThan(box(sections()[0]).x);
});

test('at 320 by 256 every part of the calendar can be reached', async () => {
  await resize(320, 256);
  render(<Due defaultOpen />);
  await findSlot('date-picker-popup');
  for (const part of [day('2026-04-30'), day('2026-04-04'), day('2026-04-05'), getSlot('calendar-next')]) {
    part.scrollIntoView({ block: 'nearest' });
    expect(isOnTop(part)).toBe(true);
  }
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
});

test.each(['America/Los_Angeles', 'Pacific/Auckland'])('a date is the same day in %s', async (timezoneId) => {
  await cdp().send('Emulation.setTimezoneOverride', { timezoneId });
  onCleanup(() => cdp().send('Emulation.setTimezoneOverride', { timezoneId: '' }));
  expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(timezoneId);
  const Text = () => <output>{useDatePickerContext().text}</output>;
  render(
    <form>
      <Due name="due" defaultValue="2026-04-01" open footer={<Text />} />
    </form>,
  );
  await findSlot('date-picker-popup');
  expect([shown(), day('2026-04-01').ariaLabel]).toEqual(['04/01/2026', 'Wednesday, April 1, 2026 selected']);
  // Auckland's clocks go back on this day.
  await clickAt(day('2026-04-05'));
  expect([shown(), formData().due, day('2026-04-05').textContent]).toEqual(['04/05/2026', '2026-04-05', '5']);
  expect(document.querySelector('output')!.textContent).toBe('Apr 5, 2026');
});

test('text is 16px on a touch screen', async () => {
  emulateTouchScreen();
  render(<Due open />);
  const list = await findSlot('calendar-month');
  await expect.poll(() => [css(sections()[0], 'font-size'), css(list, 'font-size')]).toEqual(['16px', '16px']);
});

function InputField() {
  const { text, placeholder, open, setOpen, validationError, fieldProps } = useDatePickerContext();
  const state = { 'data-state': `${open} ${validationError?.reason}` };
  return (
    <Input {...fieldProps} {...state} readOnly value={text} placeholder={placeholder} onClick={() => setOpen(true)} />
  );
}

test('a field of your own is named, validated, focused and submitted as the picker', async () => {
  const onFormSubmit = vi.fn();
  render(
    <Theme locale="en-GB">
      <Form onFormSubmit={(values) => onFormSubmit(values)}>
        <Field name="due">
          <FieldLabel>Due</FieldLabel>
          <DatePicker required referenceValue="2026-04-15" field={<InputField />} />
          <FieldError />
        </Field>
        <Button type="submit">Save</Button>
      </Form>
    </Theme>,
  );
  const input = page.getByRole('textbox', { name: 'Due' });
  await page.getByText('Save').click();
  await expect.element(input).toHaveFocus();
  await expect.element(input).toHaveAttribute('placeholder', 'dd/mm/yyyy');
  expect(errorText()).toBe('Enter a date.');
  await input.click();
  await findSlot('date-picker-popup');
  await expect.element(input).toHaveAttribute('data-state', 'true required');
  await clickAt(day('2026-04-20'));
  await closed();
  await expect.element(input).toHaveValue('20 Apr 2026');
  await expect.element(input).toHaveFocus();
  await page.getByText('Save').click();
  expect([onFormSubmit.mock.calls, formData()]).toEqual([[[{ due: '2026-04-20' }]], { due: '2026-04-20' }]);
});

test('the calendar is centred above a wider footer', async () => {
  render(<Due open footer={<div style={{ width: 280 }} />} />);
  const popup = await findSlot('date-picker-popup');
  expect(centre(getSlot('calendar-body')).x).toBeCloseTo(centre(popup).x, 0);
});
