import { render } from '@testing-library/react';
import {
  Button,
  Dialog,
  DialogBody,
  DialogContent,
  DialogFooter,
  DialogHeader,
  DialogTitle,
  Field,
  FieldError,
  FieldLabel,
  Form,
  Input,
} from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/form/Form.stories.tsx';
import {
  box,
  describeConformance,
  describeStories,
  findSlot,
  getSlot,
  resize,
  ringClippers,
  settle,
} from '../support/index.ts';

describeStories('form', stories);
describeConformance('form', {
  Form: { slot: 'form-root', render: (props) => <Form {...props} /> },
});

test('a server error shows, is announced, and goes when its field changes', async () => {
  render(
    <Form errors={{ code: 'Expired' }}>
      <Field name="code">
        <FieldLabel>Code</FieldLabel>
        <Input />
        <FieldError />
      </Field>
    </Form>,
  );
  await expect.element(page.getByRole('alert')).toHaveTextContent('Expired');
  await userEvent.fill(page.getByRole('textbox'), 'NEW');
  await expect.element(page.getByRole('alert')).not.toBeInTheDocument();
});

test('around a dialog’s body and footer it changes nothing, and the body clips no focus ring', async () => {
  await resize(800, 500);
  const sections = (
    <>
      <DialogBody>
        {Array.from({ length: 20 }, (_, index) => (
          <Input key={index} aria-label="Line" />
        ))}
      </DialogBody>
      <DialogFooter>
        <Button>Save</Button>
      </DialogFooter>
    </>
  );
  const dialog = (content) => (
    <Dialog open>
      <DialogContent>
        <DialogHeader>
          <DialogTitle>Edit</DialogTitle>
        </DialogHeader>
        {content}
      </DialogContent>
    </Dialog>
  );
  const layout = () => ['popup', 'header', 'body', 'footer'].map((part) => box(getSlot(`dialog-${part}`)).toJSON());
  const { rerender } = render(dialog(sections));
  await findSlot('dialog-popup');
  const plain = layout();
  rerender(dialog(<Form>{sections}</Form>));
  await settle();
  expect(layout()).toEqual(plain);
  expect(getSlot('dialog-body').scrollHeight).toBeGreaterThan(getSlot('dialog-body').clientHeight);
  getSlot('input-root').focus();
  expect(ringClippers(getSlot('input-root'))).toEqual([]);
});
