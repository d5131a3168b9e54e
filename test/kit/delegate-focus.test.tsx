import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { delegateFocus } from '../../src/shared/control/delegate-focus.ts';
import { onCleanup } from '../support/index.ts';

test("delegating focus leaves alone a setter on the prototype, such as Storybook's", () => {
  const set = vi.fn();
  const original = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'focus')!;
  Object.defineProperty(HTMLElement.prototype, 'focus', { configurable: true, get: () => original.value, set });
  onCleanup(() => Object.defineProperty(HTMLElement.prototype, 'focus', original));
  const { container } = render(
    <div ref={delegateFocus('input')}>
      <input />
    </div>,
  );
  container.querySelector('div')!.focus();
  expect([document.activeElement, set.mock.calls]).toEqual([container.querySelector('input'), []]);
});
