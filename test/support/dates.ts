import { userEvent } from 'vitest/browser';
import { getSlot } from './dom.ts';

export const sections = () => [...document.querySelectorAll<HTMLElement>('[role="spinbutton"]')];

/** What the sections show, without the marks that steer its direction. */
export const shown = () => getSlot('date-field-content').textContent!.replace(/[\u200e\u200f\u2066\u2069]/g, '');

export const day = (date: string) => document.querySelector<HTMLElement>(`[data-date="${date}"]`)!;

export const focusedDay = () => (document.activeElement as HTMLElement).dataset.date;

export const formData = () => Object.fromEntries(new FormData(document.querySelector('form')!));

export const errorText = () => document.querySelector('[data-slot="field-error"]')?.textContent;

/** What the control gives its form. */
export const held = () => (getSlot('date-field-input') as HTMLInputElement).value;

/** Presses real keys, starting in a section. */
export async function typeInto(index: number, keys: string) {
  sections()[index].focus();
  await userEvent.keyboard(keys);
}
