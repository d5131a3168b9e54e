import { render } from '@testing-library/react';
import { Field, Form, OTPField, OTPFieldInput, OTPFieldSeparator, Theme } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/otp-field/OTPField.stories.tsx';
import { allSlots, box, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('otp-field', stories);
describeConformance('otp-field', {
  OTPField: { slot: 'otp-field-root', slots: ['input'], render: (props) => <OTPField length={1} {...props} /> },
  OTPFieldSeparator: {
    slot: 'otp-field-separator',
    render: (props) => (
      <OTPField length={1}>
        <OTPFieldInput />
        <OTPFieldSeparator {...props} />
      </OTPField>
    ),
  },
});

test('it draws its boxes and dashes, and typing fills them left to right in any direction', async () => {
  const onValueComplete = vi.fn();
  render(
    <Theme dir="rtl">
      <OTPField
        aria-label="Code"
        length={4}
        groupSize={2}
        autoFocus
        onValueComplete={onValueComplete}
        classNames={{ separator: 'dash' }}
      />
    </Theme>,
  );
  await userEvent.keyboard('12x34');
  expect(onValueComplete).toHaveBeenCalledExactlyOnceWith('1234', expect.anything());
  const boxes = allSlots('otp-field-input');
  expect(box(boxes[0]).left).toBeLessThan(box(boxes[1]).left);
  expect(document.querySelectorAll('.dash')).toHaveLength(1);
  await userEvent.keyboard('{ArrowLeft}');
  expect(document.activeElement).toBe(boxes[2]);
});

test('its names come from the theme, then from the instance', () => {
  render(
    <Theme messages={{ otpCharacter: (position, length) => `Zeichen ${position} von ${length}` }}>
      <OTPField aria-label="Code" length={2} />
      <OTPField aria-label="PIN" length={2} messages={{ otpCharacter: (position) => `Ziffer ${position}` }} />
    </Theme>,
  );
  expect(allSlots('otp-field-input').map((one) => one.ariaLabel)).toEqual([
    'Code',
    'Zeichen 2 von 2',
    'PIN',
    'Ziffer 2',
  ]);
});

test('after an automatic submit and its reset, focus is back in the first box', async () => {
  const action = vi.fn();
  render(
    <Form action={action}>
      <OTPField aria-label="Code" name="code" length={3} autoSubmit autoFocus />
    </Form>,
  );
  await userEvent.keyboard('123');
  await expect.poll(() => document.activeElement).toBe(getSlot('otp-field-input'));
  expect(action.mock.calls[0][0].get('code')).toBe('123');
});

test('its boxes shrink to fit', () => {
  render(
    <Field style={{ width: 200 }}>
      <OTPField aria-label="Code" length={6} />
    </Field>,
  );
  expect(box(allSlots('otp-field-input')[5]).right).toBeLessThanOrEqual(box(getSlot('field-root')).right + 0.5);
});
