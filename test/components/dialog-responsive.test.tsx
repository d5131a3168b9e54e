import { render, screen } from '@testing-library/react';
import { Dialog, DialogBody, DialogContent, Input } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box, findSlot, resize } from '../support/index.ts';

const ui = (responsive: boolean, height = 0) => (
  <Dialog open>
    <DialogContent responsive={responsive} aria-label="Rename">
      <DialogBody>
        <Input aria-label="Name" />
        <div style={{ height }} />
      </DialogBody>
    </DialogContent>
  </Dialog>
);

test('it is a sheet on a phone, and keeps typed text and focus through a rotation', async () => {
  await resize(390, 800);
  render(ui(true));
  const popup = await findSlot('dialog-popup');
  expect(box(popup)).toMatchObject({ left: 0, right: 390, bottom: 800 });
  await userEvent.type(screen.getByRole('textbox'), 'Atlas');
  await resize(800, 390);
  expect(box(popup).top).toBeCloseTo(390 - box(popup).bottom, 0);
  expect(box(popup).width).toBe(480);
  expect(document.activeElement).toHaveProperty('value', 'Atlas');
});

test('a long one leaves some backdrop to press, and `false` is an ordinary dialog', async () => {
  await resize(390, 800);
  const { rerender } = render(ui(true, 2000));
  const popup = await findSlot('dialog-popup');
  expect(box(popup)).toMatchObject({ top: 40, bottom: 800 });
  rerender(ui(false));
  expect(box(popup).left).toBeGreaterThan(0);
});
