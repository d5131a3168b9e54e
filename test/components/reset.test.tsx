import { Button, Field, FieldError, FieldLabel, Form, Input, type FieldProps, type FormProps } from 'lacquer-ui';
import { useActionState } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { getSlot, querySlot, render } from '../support/index.ts';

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
