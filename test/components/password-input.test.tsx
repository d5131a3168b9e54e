import { render } from '@testing-library/react';
import { Field, PasswordInput, Theme } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/password-input/PasswordInput.stories.tsx';
import {
  announcements,
  checkedSlots,
  describeConformance,
  describeStories,
  getSlot,
  querySlot,
  settle,
} from '../support/index.ts';

// No story rests where these show. Tests below cover them.
checkedSlots.add('password-input-caps-lock');
describeStories('password-input', stories);
const inner = '[data-slot="password-input-input"]';
describeConformance('password-input', {
  PasswordInput: {
    slot: 'password-input-root',
    refTo: inner,
    restTo: inner,
    slots: ['input', 'reveal'],
    render: (props) => <PasswordInput {...props} />,
  },
});

const input = () => getSlot('password-input-input') as HTMLInputElement;
const press = (name) => page.getByRole('button', { name }).click();

test('the eye shows and hides it, and keeps the focus and the selection', async () => {
  render(<PasswordInput defaultValue="secret" />);
  await userEvent.keyboard('{Tab}{End}{ArrowLeft}{Shift>}{ArrowLeft}{ArrowLeft}{/Shift}');
  for (const [name, type] of [
    ['Show password', 'text'],
    ['Hide password', 'password'],
  ]) {
    await press(name);
    await settle();
    expect(input()).toHaveFocus();
    expect([input().type, input().selectionStart, input().selectionEnd, input().spellcheck]).toEqual([
      type,
      3,
      5,
      false,
    ]);
  }
  await userEvent.keyboard('X');
  expect(input().value).toBe('secXt');
});

test('it is hidden before its own form hears of a submit, and by a reset', async () => {
  const types = [];
  function onSubmit(event) {
    event.preventDefault();
    types.push(input().type);
  }
  render(
    <>
      <form onSubmit={onSubmit}>
        <PasswordInput />
      </form>
      <form onSubmit={onSubmit} />
    </>,
  );
  await press('Show password');
  document.forms[1].requestSubmit();
  document.forms[0].requestSubmit();
  expect(types).toEqual(['text', 'password']);
  await press('Show password');
  expect(input().type).toBe('text');
  document.forms[0].reset();
  expect(input().type).toBe('password');
});

test('Caps Lock is shown and announced once, until it is off or the field is left', async () => {
  render(
    <Theme messages={{ capsLock: 'Feststelltaste' }}>
      <PasswordInput classNames={{ capsLock: 'mine' }} />
    </Theme>,
  );
  async function key(modifierCapsLock) {
    input().dispatchEvent(new KeyboardEvent('keyup', { key: 'a', modifierCapsLock, bubbles: true }));
    await expect
      .poll(() => querySlot('password-input-caps-lock')?.textContent)
      .toBe(modifierCapsLock ? 'Feststelltaste' : undefined);
  }
  input().focus();
  await key(true);
  await key(true);
  expect(getSlot('password-input-caps-lock')).toHaveClass('mine');
  await expect.poll(announcements).toEqual(['Feststelltaste']);
  await key(false);
  await key(true);
  input().blur();
  await expect.poll(() => querySlot('password-input-caps-lock')).toBe(null);
});

test('a disabled Field cannot be revealed', () => {
  render(
    <Field disabled>
      <PasswordInput defaultValue="secret" />
    </Field>,
  );
  expect(getSlot('password-input-reveal')).not.toBeVisible();
});

// Chromium drops the rule, so it is read from the stylesheet's text.
test('Edge’s own eye is hidden', () => {
  render(<PasswordInput />);
  const text = [...document.querySelectorAll('style')].map((one) => one.textContent).join('');
  const [, className] = /\.([\w-]+)::-ms-reveal\s*{\s*display:\s*none/.exec(text);
  expect(input()).toHaveClass(className);
});
