import { render } from '@testing-library/react';
import { Field, Radio, RadioGroup, Theme } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/radio-group/RadioGroup.stories.tsx';
import { allSlots, box, describeConformance, describeStories } from '../support/index.ts';

describeStories('radio-group', stories);
describeConformance('radio-group', {
  RadioGroup: { slot: 'radio-group-root', render: (props) => <RadioGroup {...props} /> },
});

test('in a right-to-left theme the row and the arrow keys mirror', async () => {
  render(
    <Theme dir="rtl">
      <RadioGroup orientation="horizontal" defaultValue="a">
        <Radio value="a" aria-label="A" />
        <Radio value="b" aria-label="B" />
      </RadioGroup>
    </Theme>,
  );
  const [first, second] = allSlots('radio-root');
  expect(box(second).right).toBeLessThan(box(first).left);
  first.focus();
  await userEvent.keyboard('{ArrowLeft}');
  await expect.element(second).toBeChecked();
});

test('a Field that renders the group resets both', async () => {
  render(
    <form>
      <Field name="size" render={<RadioGroup defaultValue="a" />}>
        <Radio value="a" aria-label="A" />
        <Radio value="b" aria-label="B" />
      </Field>
    </form>,
  );
  await userEvent.click(allSlots('radio-root')[1]);
  allSlots('radio-root')[1].blur();
  document.forms[0].reset();
  await expect.element(allSlots('radio-root')[0]).toBeChecked();
  await expect.element(page.getByRole('radiogroup')).not.toHaveAttribute('data-touched');
});
