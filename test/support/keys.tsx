import { render } from '@testing-library/react';
import type { ComponentType } from 'react';
import { expect } from 'vitest';
import { userEvent } from 'vitest/browser';
import type { KeyRow } from '../../stories/keys.ts';
import { clickAt } from './device.ts';
import { settle } from './dom.ts';
import { onCleanup } from './cleanup.ts';

const names = { '↑': 'ArrowUp', '↓': 'ArrowDown', '←': 'ArrowLeft', '→': 'ArrowRight', Menu: 'ContextMenu' };

/** Presses a key as the docs write it, such as `Alt+↓` or `Page Up`. */
function pressKey(written: string) {
  const [key, ...held] = written.split(/\+(?=.)/).reverse();
  const hold = held.map((one) => `{${one === 'Ctrl' ? 'Control' : one}>}`).join('');
  const name = names[key] ?? key.replace(' ', '');
  return userEvent.keyboard(hold + (name.length > 1 ? `{${name}}` : name) + hold.replace(/{(\w+)>/g, '{/$1'));
}

/** What a user can tell apart: focus, text, values, states and scrolling. The page's own scrolling is not ours. */
function observe() {
  const elements = [...document.body.querySelectorAll<HTMLInputElement>('*')];
  const states = (one: Element) =>
    [...one.attributes].filter(({ name }) => name.startsWith('aria-')).map(({ value }) => value);
  return JSON.stringify([
    elements.indexOf(document.activeElement as never),
    document.body.innerText,
    elements.map((one) => [states(one), one.value, one.scrollTop, one.scrollLeft]),
  ]);
}

async function comeToRest() {
  for (let last, now = observe(); now !== last; [last, now] = [now, observe()]) await settle();
}

/** Goes to where `row` applies in the story and presses `key`. It fails if that neither changes nor activates anything. */
export async function expectEffect(Story: ComponentType, row: Partial<KeyRow>, key: string, timeout = 5000) {
  const { container } = render(
    <>
      <button>Before</button>
      <Story />
      <button>After</button>
    </>,
  );
  let clicks = 0;
  const onClick = (event: Event) => {
    clicks += 1;
    if ((event.target as Element).closest('a')) event.preventDefault();
  };
  addEventListener('click', onClick);
  onCleanup(() => removeEventListener('click', onClick));

  container.querySelector('button')!.focus();
  await settle();
  for (const step of row.after ?? ['Tab']) {
    await (step === 'Right click'
      ? clickAt(container.querySelector('[data-view] [data-slot]')!, 'right')
      : pressKey(step));
    await comeToRest();
  }
  if (row.opens) await expect.poll(() => document.querySelector('[data-slot$="-popup"][data-open]')).not.toBeNull();
  await comeToRest();

  const before = clicks + observe();
  await pressKey(row.sample ?? key);
  await expect.poll(() => clicks + observe() !== before, { timeout, message: `${key} did nothing` }).toBe(true);
}
