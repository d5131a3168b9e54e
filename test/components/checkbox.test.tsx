import { render } from '@testing-library/react';
import { Checkbox } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/checkbox/Checkbox.stories.tsx';
import { centre, clickAt, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('checkbox', stories);
describeConformance('checkbox', {
  Checkbox: { slot: 'checkbox-root', slots: ['indicator'], render: (props) => <Checkbox defaultChecked {...props} /> },
});

test('a press just outside the box still reaches it', async () => {
  render(
    <div style={{ padding: 20 }}>
      <Checkbox aria-label="Agree" />
    </div>,
  );
  const { x, y } = centre(getSlot('checkbox-root'));
  await clickAt({ x: x + 11, y: y - 11 });
  await expect.element(page.getByRole('checkbox')).toBeChecked();
});

test('a cancelled change is not kept', async () => {
  render(<Checkbox aria-label="Agree" onCheckedChange={(_checked, details) => details.cancel()} />);
  await userEvent.click(getSlot('checkbox-root'));
  expect(getSlot('checkbox-root').ariaChecked).toBe('false');
});
