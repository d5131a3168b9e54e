import { render } from '@testing-library/react';
import {
  Button,
  Checkbox,
  Field,
  FieldControl,
  FieldError,
  FieldLabel,
  Form,
  Input,
  type FieldProps,
  type FormProps,
} from 'lacquer-ui';
import { useActionState } from 'react';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { addContainer, getSlot, querySlot } from '../support/index.ts';

const press = (name: string) => userEvent.click(page.getByRole('button', { name, exact: true }));
const input = () => getSlot('input-root') as HTMLInputElement;
const error = () => querySlot('field-error')?.textContent;
const states = () => Object.keys(getSlot('field-root').dataset).filter((key) => key !== 'slot');

function Example({ field, onChange, ...props }: FormProps & { field?: FieldProps; onChange?: () => void }) {
  return (
    <Form {...props}>
      <Field name="email" {...field}>
        <FieldLabel>Email</FieldLabel>
        <Input type="email" required onChange={onChange} />
        <FieldError />
      </Field>
      <Button type="submit">Send</Button>
      <Button type="reset">Reset</Button>
    </Form>
  );
}

test.each(['onSubmit', 'onBlur', 'onChange'] as const)('a reset leaves an %s field pristine', async (mode) => {
  const onChange = vi.fn();
  render(<Example validationMode={mode} field={{ validate: () => 'Taken' }} onChange={onChange} />);
  const element = input();
  await userEvent.fill(element, 'a@b.co');
  await press('Send');
  await expect.poll(error).toBe('Taken');
  onChange.mockClear();

  await press('Reset');
  await expect.poll(states).toEqual([]);
  await expect.poll(error).toBeUndefined();
  expect([input(), element.value, element.readOnly, element.validity.customError]).toEqual([element, '', false, false]);
  expect(onChange).not.toHaveBeenCalled();

  await press('Send');
  await expect.poll(states).toContain('invalid');
  await userEvent.keyboard('a{Tab}');
  await expect.poll(states).toEqual(expect.arrayContaining(['touched', 'dirty', 'filled']));
});

test('a prevented reset changes nothing', async () => {
  render(<Example onReset={(event) => event.preventDefault()} />);
  await userEvent.fill(input(), 'nope');
  await press('Send');
  await press('Reset');
  await userEvent.tab();
  expect([input().value, Boolean(error())]).toEqual(['nope', true]);
});

test('a reset drops a validation that is still running', async () => {
  let answer = (_message: string) => {};
  render(<Example validationMode="onChange" field={{ validate: () => new Promise((done) => (answer = done)) }} />);
  await userEvent.fill(input(), 'a@b.co');
  await press('Reset');
  await expect.poll(states).toEqual([]);
  answer('Taken');
  await userEvent.tab();
  expect(error()).toBeUndefined();
});

test('after an action the input keeps focus, and waits for the next submit to validate', async () => {
  render(<Example action={async () => {}} />);
  await userEvent.fill(input(), 'a@b.co');
  await userEvent.keyboard('{Enter}');
  await expect.poll(states).toEqual(['focused']);
  expect([input().value, document.activeElement]).toEqual(['', input()]);
  await userEvent.keyboard('a');
  expect(error()).toBeUndefined();
  await userEvent.keyboard('{Enter}');
  await expect.poll(error).toBeTruthy();
  await userEvent.keyboard('a@b.co');
  await expect.poll(error).toBeUndefined();
});

test('errors that an action returns outlive its reset, but not the next one', async () => {
  function WithAction() {
    const [errors, action] = useActionState(async () => ({ email: 'Taken' }), undefined);
    return <Example action={action} errors={errors} />;
  }
  render(<WithAction />);
  for (let round = 0; round < 2; round += 1) {
    await userEvent.fill(input(), 'a@b.co');
    await press('Send');
    await expect.poll(() => [input().value, error()]).toEqual(['', 'Taken']);
    await expect.poll(() => document.activeElement).toBe(input());
    await press('Reset');
    await expect.poll(error).toBeUndefined();
  }
});

test('a field follows the form that its input names, not the one around it', async () => {
  render(
    <>
      <form id="owner" />
      <form id="around">
        <Field>
          <Input form="owner" aria-label="Note" name="elements" />
        </Field>
      </form>
    </>,
  );
  await userEvent.fill(input(), 'Hello');
  document.forms.namedItem('around')!.reset();
  await userEvent.tab();
  expect(states()).toContain('dirty');
  document.forms.namedItem('owner')!.reset();
  await expect.poll(states).toEqual([]);
});

test('errors outlive an action that resets the form itself', async () => {
  function WithAction() {
    const [errors, action] = useActionState(async () => {
      document.forms[0].reset();
      return { email: input().value ? 'Not reset' : 'Taken' };
    }, undefined);
    return <Example action={action} errors={errors} />;
  }
  render(<WithAction />);
  await userEvent.fill(input(), 'a@b.co');
  await press('Send');
  await expect.poll(error).toBe('Taken');
});

test('a listener on the window may still prevent a reset, and one that stops all others does not', async () => {
  render(
    <form>
      <Checkbox aria-label="Agree" />
    </form>,
  );
  const checkbox = page.getByRole('checkbox');
  await userEvent.click(checkbox);
  window.addEventListener('reset', (event) => event.preventDefault(), { once: true });
  document.forms[0].reset();
  expect(checkbox.element().ariaChecked).toBe('true');
  document.forms[0].addEventListener('reset', (event) => event.stopImmediatePropagation());
  document.forms[0].reset();
  await expect.element(checkbox).not.toBeChecked();
});

test('in a popup, a reset passes over what the Form does not submit', async () => {
  const popup = (
    <>
      <Checkbox />
      <Field>
        <Checkbox form="other" />
      </Field>
      <Form>
        <Field>
          <Checkbox />
        </Field>
      </Form>
    </>
  );
  render(<Form id="outer">{createPortal(popup, addContainer())}</Form>);
  for (const checkbox of page.getByRole('checkbox').all()) await userEvent.click(checkbox);
  document.forms.namedItem('outer')!.reset();
  expect(page.getByRole('checkbox', { checked: true }).all()).toHaveLength(3);
});

test('a native select as a field’s control is reset, unless it is controlled', async () => {
  const options = ['a', 'b'].map((value) => <option key={value}>{value}</option>);
  render(
    <form>
      <Field name="free">
        <FieldControl defaultValue="b" render={<select>{options}</select>} />
      </Field>
      <Field name="held">
        <FieldControl value="b" render={<select>{options}</select>} />
      </Field>
    </form>,
  );
  await userEvent.selectOptions(getSlot('field-control'), 'a');
  document.forms[0].reset();
  expect([...new FormData(document.forms[0]).values()]).toEqual(['b', 'b']);
  expect(states()).not.toContain('dirty');
});
