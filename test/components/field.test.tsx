import { render } from '@testing-library/react';
import {
  Button,
  Checkbox,
  CheckboxGroup,
  Field,
  FieldControl,
  FieldDescription,
  FieldError,
  FieldHint,
  FieldItem,
  FieldLabel,
  Input,
  Switch,
} from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/field/Field.stories.tsx';
import {
  allSlots,
  box,
  centre,
  describeConformance,
  describeStories,
  findSlot,
  getSlot,
  moveMouse,
  querySlot,
  tap,
} from '../support/index.ts';

describeStories('field', stories);
describeConformance('field', {
  Field: { slot: 'field-root', render: (props) => <Field {...props} /> },
  FieldLabel: {
    slot: 'field-label',
    render: (props) => (
      <Field>
        <FieldLabel {...props} />
      </Field>
    ),
  },
  FieldControl: {
    slot: 'field-control',
    render: (props) => (
      <Field>
        <FieldControl {...props} />
      </Field>
    ),
  },
  FieldDescription: {
    slot: 'field-description',
    render: (props) => (
      <Field>
        <FieldDescription {...props} />
      </Field>
    ),
  },
  FieldError: {
    slot: 'field-error',
    render: (props) => (
      <Field>
        <FieldError match {...props} />
      </Field>
    ),
  },
  FieldItem: {
    slot: 'field-item',
    render: (props) => (
      <Field>
        <FieldItem {...props} />
      </Field>
    ),
  },
  FieldHint: {
    slot: 'field-hint',
    slots: [
      ['text', 'field-hint-text'],
      ['popup', 'field-hint-popup'],
    ],
    render: (props) => (
      <Field>
        <Input autoFocus />
        <FieldHint {...props}>Help</FieldHint>
      </Field>
    ),
  },
});

const hinted = (
  <div style={{ padding: 80 }}>
    <Button>Before</Button>
    <Field invalid>
      <FieldLabel>Code</FieldLabel>
      <FieldHint>On the back.</FieldHint>
      <Input />
      <FieldDescription>Never stored.</FieldDescription>
      <FieldError match>Too short.</FieldError>
    </Field>
  </div>
);
const hintShows = () => querySlot('field-hint-popup')?.hasAttribute('data-open') ?? false;

test('a hint joins the description and the error, and stands beside the label', async () => {
  render(hinted);
  await expect
    .element(page.getByRole('textbox', { name: 'Code', exact: true }))
    .toHaveAccessibleDescription('On the back. Never stored. Too short.');
  expect(centre(getSlot('field-hint')).y).toBe(centre(getSlot('field-label')).y);
  expect(box(getSlot('field-hint')).left).toBe(box(getSlot('field-label')).right);
  expect(box(getSlot('input-root')).width).toBe(box(getSlot('field-root')).width);
});

test('a hint is no tab stop, shows while the control has focus, and Escape hides it', async () => {
  render(hinted);
  getSlot('button-root').focus();
  await userEvent.tab();
  expect(document.activeElement).toBe(getSlot('input-root'));
  await expect.poll(hintShows).toBe(true);
  await userEvent.tab({ shift: true });
  await expect.poll(hintShows).toBe(false);
  await userEvent.click(getSlot('input-root'));
  await expect.poll(hintShows).toBe(true);
  await userEvent.keyboard('{Escape}');
  await expect.poll(hintShows).toBe(false);
  expect(document.activeElement).toBe(getSlot('input-root'));
});

test('a hint shows on hover and on a tap, until the next tap elsewhere', async () => {
  render(hinted);
  await userEvent.hover(getSlot('field-hint'));
  await expect.poll(hintShows).toBe(true);
  await moveMouse({ x: 600, y: 600 });
  await expect.poll(hintShows).toBe(false);
  await tap(getSlot('field-hint'));
  await expect.poll(hintShows).toBe(true);
  await tap({ x: 600, y: 600 });
  await expect.poll(hintShows).toBe(false);
});

test('in a group only the focused item shows its hint, and a hint in a label does not press the control', async () => {
  render(
    <Field>
      <CheckboxGroup>
        {['One', 'Two'].map((name) => (
          <FieldItem key={name}>
            <Checkbox value={name} />
            <FieldLabel>
              {name}
              <FieldHint>About {name}</FieldHint>
            </FieldLabel>
          </FieldItem>
        ))}
      </CheckboxGroup>
    </Field>,
  );
  allSlots('checkbox-root')[1].focus();
  await findSlot('field-hint-popup');
  expect(allSlots('field-hint-popup').map((popup) => popup.textContent)).toEqual(['About Two']);
  await userEvent.click(allSlots('field-hint')[1]);
  await expect.element(page.getByRole('checkbox', { name: 'Two', exact: true })).not.toBeChecked();
});

test('asynchronous validation shows each of its messages in an alert', async () => {
  const validate = async (value) => (value === 'admin' ? ['Taken.', 'Reserved.'] : null);
  render(
    <Field validationMode="onChange" validationDebounceTime={20} validate={validate}>
      <Input aria-label="Name" />
      <FieldError />
    </Field>,
  );
  await userEvent.fill(getSlot('input-root'), 'admin');
  await expect.element(page.getByRole('alert')).toHaveTextContent('Taken.Reserved.');
  await userEvent.keyboard('2');
  await expect.element(page.getByRole('alert')).not.toBeInTheDocument();
});

test.each([
  ['checkbox', <Checkbox />],
  ['switch', <Switch />],
])('a %s lines up with the first line of its label, on the side where it is written', (name, control) => {
  const label = <FieldLabel>A label that is long enough to wrap</FieldLabel>;
  render(
    <div style={{ width: 160 }}>
      <Field>
        {control}
        {label}
        <FieldDescription>More</FieldDescription>
      </Field>
      <Field>
        {label}
        {control}
      </Field>
      <Field>
        <FieldLabel>{control} A label that is long enough to wrap</FieldLabel>
      </Field>
    </div>,
  );
  const controls = allSlots(`${name}-root`);
  const labels = allSlots('field-label').map(box);
  expect(controls.map((one, index) => centre(one).y - labels[index].top)).toEqual([10, 10, 10]);
  expect(labels[0].left - box(controls[0]).right).toBe(8);
  expect(box(getSlot('field-description')).left).toBe(labels[0].left);
  expect(box(controls[1]).right).toBe(box(allSlots('field-root')[1]).right);
});
