import { render } from '@testing-library/react';
import { Button, Field, FieldDescription, FieldError, FieldLabel, Form, Input, Theme } from 'lacquer-ui';
import { DateField, DateFieldClear, DateFieldContent, DateFieldSection } from 'lacquer-ui/date';
import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/date-field/DateField.stories.tsx';
import { errorText, formData, sections, shown, typeInto } from '../support/dates.ts';
import {
  box,
  clickAt,
  css,
  describeConformance,
  describeStories,
  emulate,
  getSlot,
  settle,
  takeWarnings,
  tap,
} from '../support/index.ts';

describeStories('date-field', stories);

const inField = (children) => (
  <DateField aria-label="Day" defaultValue="2026-04-03">
    {children}
  </DateField>
);
describeConformance('date-field', {
  DateField: {
    slot: 'date-field-root',
    slots: ['content'],
    render: (props) => <DateField aria-label="Day" {...props} />,
  },
  DateFieldContent: { slot: 'date-field-content', render: (props) => inField(<DateFieldContent {...props} />) },
  DateFieldClear: { slot: 'date-field-clear', render: (props) => inField(<DateFieldClear {...props} />) },
  DateFieldSection: {
    slot: 'date-field-section',
    render: (props) =>
      inField(
        <DateFieldContent>
          {(one) => <DateFieldSection section={one} {...(one.type === 'day' && props)} />}
        </DateFieldContent>,
      ),
  },
});

function renderForm(props = {}, formProps = {}, themeProps = {}) {
  const onFormSubmit = vi.fn();
  const onValueChange = vi.fn();
  render(
    <Theme {...themeProps}>
      <Form onFormSubmit={(values) => onFormSubmit(values)} {...formProps}>
        <Field name="day">
          <FieldLabel>Start</FieldLabel>
          <DateField onValueChange={onValueChange} {...props} />
          <FieldDescription>Any weekday.</FieldDescription>
          <FieldError />
        </Field>
        <Button type="submit">Save</Button>
      </Form>
    </Theme>,
  );
  return { onFormSubmit, onValueChange };
}
const save = () => page.getByRole('button', { name: 'Save' }).click();

describe('typing', () => {
  test.each([
    [undefined, '04032026', '04/03/2026'],
    ['en-GB', '03042026', '03/04/2026'],
    ['ja-JP', '20260403', '2026/04/03'],
    ['th-TH', '03042569', '03/04/2569'],
  ])('follows the order of %s, and reports the date once', async (locale, keys, text) => {
    const { onFormSubmit, onValueChange } = renderForm({}, {}, { locale });
    await typeInto(0, `${keys}{Enter}`);
    expect(shown()).toContain(text);
    expect(onValueChange.mock.calls).toEqual([['2026-04-03']]);
    expect(onFormSubmit.mock.calls).toEqual([[{ day: '2026-04-03' }]]);
    expect(formData()).toEqual({ day: '2026-04-03' });
  });

  test('arrow keys step a section and move between sections', async () => {
    renderForm({ defaultValue: '2026-04-03' });
    await typeInto(0, '{ArrowUp}{ArrowRight}{ArrowDown}');
    expect(formData().day).toBe('2026-05-02');
  });

  test.each([null, '2026-01-15'])(
    '31 February stays as typed and is flagged, starting from %s',
    async (defaultValue) => {
      const { onFormSubmit } = renderForm({ defaultValue });
      await typeInto(0, '02312026');
      await expect.poll(errorText).toBe('This date does not exist.');
      await save();
      expect([shown(), formData().day, sections()[1].ariaInvalid]).toEqual(['02/31/2026', '', 'true']);
      expect(onFormSubmit).not.toHaveBeenCalled();
      await typeInto(1, '28{Enter}');
      expect(onFormSubmit.mock.calls).toEqual([[{ day: '2026-02-28' }]]);
    },
  );

  test.each(['04', '0403', '040320'])('the half-typed %s does not submit', async (keys) => {
    const { onFormSubmit, onValueChange } = renderForm();
    await typeInto(0, `${keys}{Enter}`);
    await expect.poll(errorText).toBe('Complete the date.');
    expect([onFormSubmit.mock.calls, onValueChange.mock.calls, formData().day]).toEqual([[], [], '']);
  });

  test('a controlled value is null while a section is empty, and comes back with it', async () => {
    function Controlled() {
      const [value, setValue] = useState<string | null>('2026-04-03');
      return <DateField aria-label="Day" value={value} onValueChange={setValue} data-value={String(value)} />;
    }
    render(<Controlled />);
    await typeInto(1, '{Backspace}');
    expect([shown(), getSlot('date-field-root').dataset.value]).toEqual(['04/dd/2026', 'null']);
    await userEvent.keyboard('3');
    expect([shown(), getSlot('date-field-root').dataset.value]).toEqual(['04/03/2026', '2026-04-03']);
  });

  test('emptying every section leaves a valid, empty field', async () => {
    const { onFormSubmit } = renderForm({ defaultValue: '2026-04-03' });
    await typeInto(2, '{Backspace>8/}{Enter}');
    expect([shown(), onFormSubmit.mock.calls]).toEqual(['mm/dd/yyyy', [[{ day: '' }]]]);
  });

  test('a controlled value that is not updated stays', async () => {
    renderForm({ value: '2026-04-03' });
    await typeInto(0, '{ArrowUp}');
    expect(shown()).toBe('04/03/2026');
  });

  test('a read-only field submits, and a disabled one does not', async () => {
    render(
      <form>
        <DateField aria-label="A" name="a" defaultValue="2026-04-03" readOnly />
        <DateField aria-label="B" name="b" defaultValue="2026-04-03" disabled />
      </form>,
    );
    await typeInto(0, '{ArrowUp}7{Backspace}');
    expect([shown(), formData()]).toEqual(['04/03/2026', { a: '2026-04-03' }]);
  });

  test('a tap on a section, or a press on the empty end of the box, starts editing', async () => {
    renderForm({ defaultValue: '2026-04-03' });
    await tap(sections()[1]);
    await expect.poll(() => document.activeElement).toBe(sections()[1]);
    const { right, y, height } = box(getSlot('date-field-root'));
    await clickAt({ x: right - 30, y: y + height / 2 });
    expect(document.activeElement).toBe(sections()[0]);
  });

  test('the clear button drops a half-typed date too', async () => {
    renderForm({
      children: (
        <>
          <DateFieldContent />
          <DateFieldClear />
        </>
      ),
    });
    await typeInto(0, '04');
    await page.getByRole('button', { name: 'Clear' }).click();
    expect([shown(), document.activeElement]).toEqual(['mm/dd/yyyy', sections()[0]]);
    await expect.element(getSlot('date-field-clear')).not.toBeVisible();
  });
});

describe('in a Field', () => {
  test('the label names and focuses it, and the description and error describe it', async () => {
    renderForm({ required: true });
    await page.getByText('Start').click();
    expect(document.activeElement).toBe(sections()[0]);
    await expect.element(page.getByRole('group', { name: 'Start' })).toBeVisible();
    await expect.element(sections()[0]).toHaveAccessibleName('month');
    await save();
    expect(document.activeElement).toBe(sections()[0]);
    await expect.element(sections()[0]).toHaveAccessibleDescription('Any weekday. Enter a date.');
  });

  test.each([
    [{ min: '2026-04-10' }, 'Choose Apr 10, 2026 or later.'],
    [{ max: '2026-04-01' }, 'Choose Apr 1, 2026 or earlier.'],
    [{ isDateUnavailable: (date) => date === '2026-04-03' }, 'This date is unavailable.'],
  ])('%o blocks the submit and says why', async (props, message) => {
    const { onFormSubmit } = renderForm({ defaultValue: '2026-04-03', ...props });
    await save();
    expect([errorText(), onFormSubmit.mock.calls, document.activeElement]).toEqual([message, [], sections()[0]]);
  });

  test("messages come from the theme, or from the control's own prop", async () => {
    const messages = { dateMin: (min) => `Frühestens ${min}.`, dateRequired: 'Fehlt.' };
    renderForm(
      { required: true, min: '2026-04-10', messages: { dateRequired: 'Bitte ausfüllen.' } },
      {},
      { locale: 'de-DE', messages },
    );
    await save();
    expect(errorText()).toBe('Bitte ausfüllen.');
    await typeInto(0, '03042026');
    await expect.poll(errorText).toBe('Frühestens 10.04.2026.');
  });

  test('onBlur fires on leaving the whole control, and passing through is no error', async () => {
    const [onBlur, onFocus] = [vi.fn(), vi.fn()];
    renderForm({ onBlur, onFocus, required: true }, { validationMode: 'onBlur' });
    await typeInto(0, '{Tab}{Tab}');
    expect([onFocus.mock.calls.length, onBlur.mock.calls.length]).toEqual([1, 0]);
    await userEvent.tab();
    expect([onBlur.mock.calls.length, errorText()]).toEqual([1, undefined]);
    expect('touched' in getSlot('field-root').dataset).toBe(true);
    await typeInto(0, '04{Tab}{Tab}');
    await expect.poll(errorText).toBe('Complete the date.');
  });

  test('a plain form refuses a half-typed date', async () => {
    render(
      <form>
        <DateField aria-label="Day" name="day" />
      </form>,
    );
    await typeInto(0, '04');
    expect(document.querySelector('form')!.checkValidity()).toBe(false);
  });

  test('React Hook Form focuses it through its ref', async () => {
    function Example() {
      const { control, handleSubmit } = useForm({ defaultValues: { day: '' } });
      return (
        <form onSubmit={handleSubmit(() => {})}>
          <Input aria-label="Name" />
          <Controller
            name="day"
            control={control}
            rules={{ required: true }}
            render={({ field: { onChange, ...field } }) => (
              <DateField aria-label="Day" {...field} onValueChange={onChange} />
            )}
          />
          <Button type="submit">Save</Button>
        </form>
      );
    }
    render(<Example />);
    await save();
    await expect.poll(() => document.activeElement).toBe(sections()[0]);
    await userEvent.keyboard('04032026');
    expect(formData()).toEqual({ day: '2026-04-03' });
  });
});

describe('a reset', () => {
  test.each([
    ['2026-04-03', '0506', '04/03/2026'],
    ['2026-04-03', '0231', '04/03/2026'],
    ['2026-04-03', '{Backspace}', '04/03/2026'],
    ['', '05', 'mm/dd/yyyy'],
    ['', '02312026', 'mm/dd/yyyy'],
  ])('restores "%s" after %s', async (defaultValue, keys, text) => {
    renderForm({ defaultValue, required: true });
    await typeInto(0, `${keys}{Enter}`);
    document.querySelector('form')!.reset();
    await expect.poll(shown).toBe(text);
    await settle();
    expect([formData().day, errorText(), sections()[0].ariaInvalid]).toEqual([defaultValue, undefined, null]);
  });

  test('follows an action, and keeps focus', async () => {
    const action = vi.fn();
    renderForm({ defaultValue: '2026-04-03' }, { onFormSubmit: undefined, action });
    await typeInto(0, '{ArrowUp}{Enter}');
    await expect.poll(shown).toBe('04/03/2026');
    expect([action.mock.calls[0][0].get('day'), formData().day]).toEqual(['2026-05-03', '2026-04-03']);
    expect(document.activeElement).toBe(sections()[0]);
  });
});

test.each([
  ['value', '2026-02-31', '"2026-02-31", which is no date'],
  ['min', '03/04/2026', '"03/04/2026", which is no date'],
  ['max', new Date(0), 'not a string'],
])('a malformed %s is named and ignored', (prop, given, found) => {
  renderForm({ [prop]: given });
  expect(shown()).toBe('mm/dd/yyyy');
  expect(takeWarnings().join()).toContain(
    `\`${prop}\` is ${found}, so it is ignored. Give a date such as "2026-04-03".`,
  );
});

test('in a right-to-left theme it stands at the right, and arrow keys follow what is seen', async () => {
  renderForm({ defaultValue: '2026-04-03' }, {}, { dir: 'rtl', locale: 'ar-EG' });
  expect(box(getSlot('date-field-root')).right - box(sections()[0]).right).toBeLessThan(20);
  await typeInto(0, '{ArrowLeft}');
  expect(document.activeElement).toBe(sections()[1]);
  expect(box(sections()[1]).x).toBeLessThan(box(sections()[0]).x);
});

test('the section with focus shows in forced colours', async () => {
  await emulate({ 'forced-colors': 'active' });
  renderForm();
  sections()[0].focus();
  expect(css(sections()[0], 'background-color')).not.toBe(css(sections()[1], 'background-color'));
  expect(css(getSlot('date-field-root'), 'outline-style')).toBe('solid');
});
