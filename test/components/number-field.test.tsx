import { render } from '@testing-library/react';
import { Button, Form, NumberField, NumberFieldScrubArea, Theme } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/number-field/NumberField.stories.tsx';
import { describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('number-field', stories);
describeConformance('number-field', {
  NumberField: {
    slot: 'number-field-root',
    slots: ['group', 'input', 'increment', 'decrement'],
    render: (props) => <NumberField {...props} />,
  },
  NumberFieldScrubArea: {
    slot: 'number-field-scrub-area',
    render: (props) => (
      <NumberField>
        <NumberFieldScrubArea {...props} />
      </NumberField>
    ),
  },
});

test('it shows and reads numbers in the theme’s locale, unless it has its own', async () => {
  const onValueChange = vi.fn();
  render(
    <Theme locale="de-DE">
      <NumberField aria-label="Preis" defaultValue={1234.5} onValueChange={onValueChange} />
      <NumberField aria-label="Price" defaultValue={1234.5} locale="en-US" />
    </Theme>,
  );
  await expect.element(page.getByRole('textbox', { name: 'Preis' })).toHaveValue('1.234,5');
  await expect.element(page.getByRole('textbox', { name: 'Price' })).toHaveValue('1,234.5');
  await userEvent.fill(getSlot('number-field-input'), '2,5');
  expect(onValueChange).toHaveBeenLastCalledWith(2.5, expect.anything());
});

test('its strings come from the theme, then from the instance', async () => {
  render(
    <Theme messages={{ increment: 'Mehr', decrement: 'Weniger', numberField: 'Zahl' }}>
      <NumberField aria-label="Menge" defaultValue={1} slotProps={{ decrement: { 'aria-label': 'Minus' } }} />
    </Theme>,
  );
  await userEvent.click(page.getByRole('button', { name: 'Mehr' }));
  await expect.element(page.getByRole('textbox')).toHaveValue('2');
  await userEvent.click(page.getByRole('button', { name: 'Minus' }));
  await expect.element(page.getByRole('textbox')).toHaveValue('1');
  expect(getSlot('number-field-input').ariaRoleDescription).toBe('Zahl');
});

test('the reset after Enter replaces text that was still being typed', async () => {
  const action = vi.fn();
  render(
    <Form action={action}>
      <NumberField aria-label="Seats" name="seats" defaultValue={1} />
      <Button type="submit">Send</Button>
    </Form>,
  );
  await userEvent.fill(getSlot('number-field-input'), '42');
  await userEvent.keyboard('{Enter}');
  await expect.element(page.getByRole('textbox')).toHaveValue('1');
  expect(action.mock.calls[0][0].get('seats')).toBe('42');
  await expect.element(page.getByRole('textbox')).toHaveFocus();
  await userEvent.tab();
  expect(new FormData(document.forms[0]).get('seats')).toBe('1');
});
