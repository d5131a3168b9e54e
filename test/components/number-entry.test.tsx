import { render } from '@testing-library/react';
import {
  Button,
  Field,
  FieldError,
  FieldLabel,
  Form,
  Meter,
  MeterValue,
  NumberField,
  OTPField,
  Pagination,
  Progress,
  ProgressValue,
  Slider,
  SliderControl,
  SliderValue,
} from 'lacquer-ui';
import type { ReactNode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { errorText, formData } from '../support/dates.ts';
import { compose, paste, pressKeys } from '../support/entry.ts';
import { allSlots, getSlot, takeWarnings } from '../support/index.ts';

function start(control: ReactNode) {
  const onFormSubmit = vi.fn();
  render(
    <Form onFormSubmit={(values) => onFormSubmit(values)}>
      <Field name="entry">
        <FieldLabel>Entry</FieldLabel>
        {control}
        <FieldError />
      </Field>
      <Button type="submit">Send</Button>
    </Form>,
  );
  document.querySelector('input')!.focus();
  return onFormSubmit;
}
const input = () => getSlot('number-field-input') as HTMLInputElement;

describe.each([
  ['typed', pressKeys],
  ['pasted', paste],
])('%s', (_way, enter) => {
  test.each([
    ['en-US', '12,5', 12.5],
    ['en-US', '1,250', 1250],
    ['en-US', '0,125', 0.125],
    ['en-US', '-,5', -0.5],
    ['en-US', '1.250,75', 1250.75],
    ['en-US', '1.250.000', 1250000],
    ['en-US', '12,34,567.5', 1234567.5],
    ['en-US', '१२,५', 12.5],
    ['en-US', '１２，５', 12.5],
    ['de-DE', '12.5', 12.5],
    ['de-DE', '1.250', 1250],
    ['de-DE', '1,250', 1.25],
    ['de-DE', '1,250.5', 1250.5],
    ['de-CH', '12,5', 12.5],
    ['fr-FR', '1 250.5', 1250.5],
    ['ar-EG', '١٢,٥', 12.5],
    ['bn-BD', '১২.৫', 12.5],
  ])('in %s, %s is %d', async (locale, text, value) => {
    start(<NumberField locale={locale} />);
    await enter(text);
    expect([input().value, formData().entry]).toEqual([text, String(value)]);
    await userEvent.tab();
    expect([input().value, formData().entry]).toEqual([value.toLocaleString(locale), String(value)]);
  });

  test.each(['۱۲۳۴۵۶', '١٢٣٤٥٦', '１２３４５６', '१२३ ४५६', '123-456'])('the code %s is 123456', async (text) => {
    start(<OTPField length={6} />);
    await enter(text);
    expect(formData().entry).toBe('123456');
  });
});

test('an input method enters a code and a number', async () => {
  render(
    <form>
      <OTPField aria-label="Code" name="code" length={4} validationType="alphanumeric" />
      <NumberField aria-label="Amount" name="amount" locale="en-US" />
    </form>,
  );
  getSlot('otp-field-input').focus();
  await compose('１２ＡＢ');
  input().focus();
  await compose('１２，５');
  expect(formData()).toEqual({ code: '12AB', amount: '12.5' });
});

test('a code that takes any character keeps it', async () => {
  start(<OTPField length={2} validationType="none" />);
  await paste('۱۲');
  expect(formData().entry).toBe('۱۲');
});

describe('a NumberField', () => {
  test('never reports the number without its mark, and steps from what was meant', async () => {
    const onValueChange = vi.fn();
    start(<NumberField locale="en-US" onValueChange={onValueChange} />);
    await userEvent.keyboard('12,5{ArrowUp}');
    expect([onValueChange.mock.calls.map(([value]) => value), input().value]).toEqual([
      [1, 12, 12, 12.5, 13.5],
      '13.5',
    ]);
  });

  test.each([
    ['{End}{Backspace}', '123'],
    ['{End}5', '12345'],
    ['{End}5,5', ''],
    ['{End}5.5', '12345.5'],
    ['{Home}{ArrowRight}98', '198234'],
  ])('keeps its own thousands mark as one through %s', async (keys, value) => {
    start(<NumberField locale="en-US" defaultValue={1234} />);
    await userEvent.keyboard(keys);
    expect(formData().entry).toBe(value);
  });

  test('reads an amount with its currency, and pastes at the caret', async () => {
    start(<NumberField locale="en-US" format={{ style: 'currency', currency: 'USD' }} />);
    await paste('$1 250,5');
    input().setSelectionRange(1, 1);
    await paste('9');
    await userEvent.keyboard('8{Tab}');
    expect(input().value).toBe('$981,250.50');
  });

  test('keeps and flags text that is no number, until it is mended or reset', async () => {
    const onFormSubmit = start(<NumberField locale="en-US" />);
    await userEvent.keyboard('1,2,5{Tab}{Enter}');
    await expect.poll(errorText).toBe('This is not a number.');
    expect([input().value, input().ariaInvalid, onFormSubmit.mock.calls]).toEqual(['1,2,5', 'true', []]);
    await userEvent.keyboard('{End}{Backspace}{Backspace}{Enter}');
    expect(onFormSubmit.mock.calls).toEqual([[{ entry: 1.2 }]]);
    await userEvent.keyboard(',5{Tab}');
    document.forms[0].reset();
    await expect.poll(() => [input().value, document.forms[0].checkValidity()]).toEqual(['', true]);
  });

  test.each(['1.2.3', '3/7/2026', '12\t5'])('refuses %j when it is pasted', async (text) => {
    start(<NumberField locale="en-US" defaultValue={7} />);
    input().select();
    await paste(text);
    expect([input().value, formData().entry]).toEqual(['7', '7']);
  });
});

describe('a server’s data', () => {
  const gauges = (props: object) => (
    <form>
      <NumberField aria-label="Amount" name="amount" {...props} />
      <Slider aria-label="Level" name="level" {...props}>
        <SliderValue />
        <SliderControl />
      </Slider>
      <Progress aria-label="Upload" {...props}>
        <ProgressValue />
      </Progress>
      <Meter aria-label="Disk" value={null} {...props}>
        <MeterValue />
      </Meter>
    </form>
  );
  const readouts = () => ['slider', 'progress', 'meter'].map((family) => getSlot(`${family}-value`).textContent);

  test('null is empty, and a null setting is left out', () => {
    const nulls = { min: null, max: null, format: null, locale: null };
    const { rerender } = render(gauges({ ...nulls, value: null }));
    expect([formData(), readouts()]).toEqual([{ amount: '', level: '0' }, ['0', '', '0%']]);
    rerender(gauges({ ...nulls, value: 40 }));
    expect([formData(), readouts()]).toEqual([{ amount: '40', level: '40' }, ['40', '40%', '40%']]);
  });

  test('`min` past `max` breaks nothing', () => {
    const { container } = render(gauges({ value: 5, min: 10, max: 1 }));
    expect([container.innerHTML.includes('NaN'), document.forms[0].checkValidity()]).toEqual([false, false]);
    expect(takeWarnings().join()).toContain('`max` must be greater than `min`');
  });

  test('a range with an open end reaches the bound, and a null code is empty', () => {
    render(
      <form>
        <Slider name="price" value={[20, null] as never} />
        <OTPField aria-label="Code" name="code" length={4} value={null} />
      </form>,
    );
    expect([...new FormData(document.forms[0]).values()]).toEqual(['20', '100', '']);
  });

  test.each([
    [null, null, ''],
    [undefined, undefined, ''],
    [2.4, 1, '1 2 3'],
    [20, NaN, '1 2 3 4 5 20'],
  ])('Pagination with %s pages, on page %s, lists "%s"', (count, page, pages) => {
    render(<Pagination count={count as number} page={page as number} />);
    expect(
      allSlots('pagination-page')
        .map((one) => one.textContent)
        .join(' '),
    ).toBe(pages);
  });
});
