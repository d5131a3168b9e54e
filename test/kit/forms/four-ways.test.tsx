import { render } from '@testing-library/react';
import { useActionState, version } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { expectAccessible, settle } from '../../support/index.ts';
import { controls, valuesOf } from './controls.tsx';
import { appearanceOf, descriptionOf, errorOf, expectFocus, fill, press, targetOf } from './steps.ts';
import { Action, constrained, entriesOf, HookForm, Layout, Native, TanStack, uncontrolled } from './ways.tsx';

const hasActions = parseInt(version) >= 19;
const ends = { 'trip.start': '2026-04-03', 'trip.end': '2026-04-10' };
const asData = { ...valuesOf('data'), 'trip.start': [ends['trip.start']], 'trip.end': [ends['trip.end']] };
const snapshot = () => [controls.map(appearanceOf), entriesOf(new FormData(document.forms[0]))];
const invalidNames = () => controls.filter(errorOf).map(({ name }) => name);

async function fillAll() {
  for (const control of controls) await fill(control);
}

async function expectAnnounced(control) {
  const target = targetOf(control);
  await expect
    .poll(() => descriptionOf(target), { message: control.name })
    .toEqual(expect.arrayContaining(['Help.', errorOf(control)]));
  expect.soft(target.closest('[aria-invalid="true"]'), `${control.name} is marked invalid`).not.toBe(null);
}

describe.each([
  ['native', Native, asData],
  ...(hasActions ? [['an action', Action, asData]] : []),
  ['React Hook Form', HookForm, valuesOf('value')],
  ['TanStack Form', TanStack, valuesOf('value')],
])('every control with %s', (_name, Way, expected) => {
  test('each failed submit focuses the next invalid control; then the values are sent, and reset', async () => {
    const onSend = vi.fn();
    render(<Way onSend={onSend} />);
    const pristine = snapshot();
    for (const [index, control] of controls.entries()) {
      await press('submit');
      await expect.poll(invalidNames).toEqual(controls.slice(index).map(({ name }) => name));
      await expectFocus(control);
      await expectAnnounced(control);
      await fill(control);
      await expect.poll(() => errorOf(control), { message: control.name }).toBe(undefined);
    }
    expect(onSend).not.toHaveBeenCalled();
    await press('submit');
    await expect.poll(() => onSend.mock.calls).toEqual([[expected]]);

    if (Way !== Action) await press('reset');
    await expect.poll(snapshot).toEqual(pristine);
  });

  test('a reset drops errors and half-typed text, and the form validates again', async () => {
    render(<Way onSend={() => {}} />);
    const pristine = snapshot();
    for (const control of controls.filter(({ role }) => role === 'spinbutton' || role === 'textbox')) {
      targetOf(control).focus();
      await userEvent.keyboard('1');
    }
    await press('submit');
    await expect.poll(invalidNames).toContain('trip');
    await press('reset');
    await expect.poll(snapshot).toEqual(pristine);
    await press('submit');
    await expect.poll(invalidNames).toEqual(controls.map(({ name }) => name));
    await expectFocus(controls[0]);
  });
});

test('the form passes axe with every error showing', async () => {
  render(<Native />);
  await press('submit');
  await expect.poll(invalidNames).toHaveLength(controls.length);
  await settle();
  await expectAccessible();
});

test('onFormSubmit gets each value with its type, empty or filled', async () => {
  const onFormSubmit = vi.fn();
  render(<Layout onFormSubmit={onFormSubmit} row={(control) => uncontrolled(control)} />);
  await press('submit');
  await fillAll();
  await press('submit');
  const noDates = {
    born: '',
    arrival: '',
    due: '',
    reminder: '',
    departure: '',
    trip: '',
    'trip.start': '',
    'trip.end': '',
  };
  expect(onFormSubmit.mock.calls.map(([values]) => values)).toEqual([
    { ...valuesOf('empty'), ...noDates, tint: '', origin: '', destination: '' },
    { ...valuesOf('value'), ...ends, trip: asData.trip[0] },
  ]);
});

test('in a plain form, the browser’s own validation focuses each required control', async () => {
  render(<Layout as="form" onSubmit={(event) => event.preventDefault()} row={constrained} />);
  for (const control of controls.filter(({ unconstrained }) => !unconstrained)) {
    document.forms[0].requestSubmit();
    await expectFocus(control);
    await fill(control);
  }
  expect(document.forms[0].checkValidity()).toBe(true);
});

test('React Hook Form alone, in a plain form, focuses each control', async () => {
  render(<HookForm as="form" onSend={() => {}} />);
  for (const control of controls) {
    await press('submit');
    await expectFocus(control);
    await fill(control);
  }
});

test('in onBlur mode each control is validated when it is left, and not before', async () => {
  const row = (control) => uncontrolled(control, { field: { validate: () => 'Wrong.' } });
  render(<Layout validationMode="onBlur" row={row} />);
  for (const control of controls) {
    targetOf(control).focus();
    await settle();
    expect.soft(errorOf(control), control.name).toBe(undefined);
    await fill(control);
    document.querySelector('[type="submit"]').focus();
    await expect.poll(() => errorOf(control), { message: control.name }).toBe('Wrong.');
  }
});

test('in onChange mode each control is validated as it changes, asynchronously too', async () => {
  const field = { validate: async (value) => `Not ${value}.`, validationDebounceTime: 10 };
  render(<Layout validationMode="onChange" row={(control) => uncontrolled(control, { field })} />);
  for (const control of controls) {
    expect.soft(errorOf(control), control.name).toBe(undefined);
    await fill(control);
    const value = control.name === 'trip' ? control.data : control.value;
    await expect.poll(() => errorOf(control), { message: control.name }).toBe(`Not ${value}.`);
  }
});

test('a hint describes each control, and shows while it has focus', async () => {
  render(<Layout row={(control) => uncontrolled(control, { hint: `About ${control.name}` })} />);
  const open = () => [...document.querySelectorAll('[data-slot="field-hint-popup"][data-open]')];
  for (const control of controls) {
    targetOf(control).focus();
    expect.soft(descriptionOf(targetOf(control))).toContain(`About ${control.name}`);
    await expect.poll(() => open().map((one) => one.textContent)).toEqual([`About ${control.name}`]);
  }
});

describe.runIf(hasActions)('an action that refuses', () => {
  function Refusing({ reply }) {
    const [{ errors, values }, action] = useActionState(async () => reply(), { values: valuesOf('empty') });
    const row = (control) => uncontrolled(control, { defaultValue: values[control.name] });
    return <Layout action={action} errors={errors} row={row} />;
  }

  test('has its error shown and focused on each control, until that changes', async () => {
    const reply = vi.fn();
    render(<Refusing reply={reply} />);
    for (const control of controls) {
      reply.mockReturnValue({ errors: { [control.name]: 'Refused.' }, values: valuesOf('empty') });
      await press('submit');
      await expect.poll(invalidNames).toEqual([control.name]);
      await expectFocus(control);
      await settle();
      await expectAnnounced(control);
      await fill(control);
      await expect.poll(invalidNames).toEqual([]);
    }
  });

  test('keeps what was entered, by returning it as the defaults', async () => {
    render(<Refusing reply={() => ({ errors: { name: 'Taken.' }, values: valuesOf('value') })} />);
    await fillAll();
    const entered = controls.map((control) => appearanceOf(control).values);
    await press('submit');
    await expect.poll(invalidNames).toEqual(['name']);
    await settle();
    expect(entriesOf(new FormData(document.forms[0]))).toEqual(asData);
    expect(controls.map((control) => appearanceOf(control).values)).toEqual(entered);
  });
});
