import { expect } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { clickAt, querySlot, shownValues } from '../../support/index.ts';
import { highlighted } from '../../support/lists.tsx';

type Control = { name: string; role: string; keys: (string | string[] | (() => void))[] };

export const fieldOf = ({ name }: Control) => document.querySelector<HTMLElement>(`[data-testid="${name}"]`)!;

/** The first element of the control that a user can focus. */
export const targetOf = (control: Control) =>
  page
    .elementLocator(fieldOf(control))
    .getByRole(control.role as never)
    .elements()[0] as HTMLElement;

export const errorOf = (control: Control) => fieldOf(control).querySelector('[role="alert"]')?.textContent;

/** An element's description, or else that of the group around it, which is read on entering. */
export const descriptionOf = (element: Element) =>
  element
    .closest('[aria-describedby]')
    ?.getAttribute('aria-describedby')!
    .split(' ')
    .map((id) => document.getElementById(id)?.textContent);

export async function press(type: 'submit' | 'reset') {
  const button = document.querySelector(`button[type="${type}"]`)!;
  button.scrollIntoView({ block: 'nearest' });
  await clickAt(button);
}

/** Either thumb of a range will do: Base UI focuses the last, and a `ref` the first. */
export async function expectFocus(control: Control) {
  const targets = control.role === 'slider' ? [...fieldOf(control).querySelectorAll('input')] : [targetOf(control)];
  const focused = () => targets.includes(document.activeElement as HTMLElement) || document.activeElement!.cloneNode();
  await expect.poll(focused, { message: `focus on ${control.name}` }).toBe(true);
}

export async function fill(control: Control) {
  targetOf(control).focus();
  for (const step of control.keys) {
    const [typed, option] = [step].flat();
    await (typeof typed === 'function' ? typed() : userEvent.keyboard(typed));
    if (option) await expect.poll(highlighted).toBe(option);
  }
  await expect.poll(() => document.querySelector('[aria-expanded="true"]')).toBe(null);
  await expect.poll(() => querySlot('select-popup')?.checkVisibility() ?? false).toBe(false);
}

/** What a user sees and hears of a field, and the state that it is styled by. */
export function appearanceOf(control: Control) {
  const field = fieldOf(control);
  return {
    name: control.name,
    text: field.textContent,
    values: shownValues(field),
    state: ['dirty', 'touched', 'invalid', 'filled'].filter((one) => one in field.dataset),
    invalid: field.querySelectorAll('[aria-invalid="true"]').length,
  };
}
