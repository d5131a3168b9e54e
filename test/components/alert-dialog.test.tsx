import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/alert-dialog/AlertDialog.stories.tsx';
import Basic from '../../stories/alert-dialog/examples/Basic.tsx';
import {
  clickAt,
  describeConformance,
  describeModal,
  describeStories,
  findSlot,
  getSlot,
  gone,
  modalParts,
} from '../support/index.ts';

describeStories('alert-dialog', stories);
describeConformance('alert-dialog', modalParts('alert-dialog', 'cancel'));
describeModal('alert-dialog');

test('focus starts on the safe choice, and a press outside is no answer', async () => {
  render(<Basic />);
  await userEvent.keyboard('{Tab}{Enter}');
  const popup = await findSlot('alert-dialog-popup');
  await expect.element(page.getByRole('alertdialog').getByRole('button', { name: 'Keep writing' })).toHaveFocus();
  await clickAt({ x: 900, y: 30 });
  expect(popup).toHaveAttribute('data-open');
  await clickAt(getSlot('alert-dialog-cancel'));
  await gone('alert-dialog-popup');
});
