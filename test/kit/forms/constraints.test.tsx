import { render } from '@testing-library/react';
import * as L from 'lacquer-ui';
import type { ReactNode } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { box, expectAccessible, getSlot } from '../../support/index.ts';

function show(children: ReactNode) {
  const onFormSubmit = vi.fn();
  render(
    <L.Form onFormSubmit={(values) => onFormSubmit(values)}>
      <L.Field name="answer">{children}</L.Field>
      <L.Button type="submit">Send</L.Button>
    </L.Form>,
  );
  return onFormSubmit;
}

const send = () => page.getByRole('button', { name: 'Send' }).click();
const errors = () =>
  page
    .getByRole('alert')
    .elements()
    .map((one) => one.textContent);
const reasons = ['valueMissing', 'patternMismatch', 'tooShort', 'stepMismatch'] as const;

test.each([
  ['required on Input', <L.Input required />, '', 'valueMissing', 'a', 'a'],
  ['pattern on Input', <L.Input required pattern="[a-z]+" />, 'a1', 'patternMismatch', 'ab', 'ab'],
  ['minLength on Input', <L.Input required minLength={3} />, 'ab', 'tooShort', 'abc', 'abc'],
  ['minLength on Textarea', <L.Textarea minLength={3} />, 'ab', 'tooShort', 'abc', 'abc'],
  ['step on Input', <L.Input type="number" step={5} />, '7', 'stepMismatch', '10', '10'],
  ['step on NumberField', <L.NumberField min={0} step={5} />, '7', 'stepMismatch', '10', 10],
])('%s stops a submit, and only the error that matches shows', async (_name, control, wrong, reason, right, value) => {
  const submitted = show(
    <>
      <L.FieldLabel>Answer</L.FieldLabel>
      {control}
      {reasons.map((one) => (
        <L.FieldError key={one} match={one}>
          {one}
        </L.FieldError>
      ))}
    </>,
  );
  const input = page.getByLabelText('Answer', { exact: true });
  await userEvent.keyboard(`{Tab}${wrong}`);
  await send();
  await expect.poll(errors).toEqual([reason]);
  await expect.element(input).toHaveFocus();
  await expect.element(input).toHaveAccessibleDescription(reason);
  expect(submitted).not.toHaveBeenCalled();

  await userEvent.keyboard(`{ControlOrMeta>}a{/ControlOrMeta}${right}`);
  await send();
  await expect.poll(errors).toEqual([]);
  expect(submitted.mock.calls).toEqual([[{ answer: value }]]);
});

test('a Fieldset rendered as a Slider is named by its legend, laid out as a slider, and submits its range', async () => {
  const submitted = show(
    <L.Fieldset render={<L.Slider defaultValue={[20, 80]} />}>
      <L.FieldsetLegend>Price range</L.FieldsetLegend>
      <L.SliderValue />
      <L.SliderControl />
    </L.Fieldset>,
  );
  const group = page.getByRole('group', { name: 'Price range' });
  await expect.element(group.getByRole('slider', { name: 'Maximum' })).toBeInTheDocument();
  const [legend, value, control] = ['fieldset-legend', 'slider-value', 'slider-control'].map((name) =>
    box(getSlot(name)),
  );
  expect(value.top).toBeLessThan(legend.bottom);
  expect(control.top).toBeGreaterThanOrEqual(legend.bottom);
  expect(control.width).toBe(box(getSlot('form-root')).width);
  await expectAccessible();

  await userEvent.keyboard('{Tab}{ArrowRight}{Tab}{ArrowLeft}');
  await send();
  expect(submitted.mock.calls).toEqual([[{ answer: [21, 79] }]]);
});
