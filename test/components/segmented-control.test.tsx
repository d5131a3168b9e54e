import { render } from '@testing-library/react';
import { Field, FieldLabel, SegmentedControl, SegmentedControlItem, Theme } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import * as stories from '../../stories/segmented-control/SegmentedControl.stories.tsx';
import { allSlots, box, describeConformance, describeStories, getSlot, settle } from '../support/index.ts';

describeStories('segmented-control', stories);
describeConformance('segmented-control', {
  SegmentedControl: {
    slot: 'segmented-control-root',
    slots: ['item', 'indicator'],
    render: (props) => <SegmentedControl items={['a']} {...props} />,
  },
  SegmentedControlItem: {
    slot: 'segmented-control-item',
    render: (props) => (
      <SegmentedControl>
        <SegmentedControlItem value="a" {...props} />
      </SegmentedControl>
    ),
  },
});

const place = (one) => ['x', 'y', 'width', 'height'].map((key) => Math.round(box(one)[key]));
const indicator = () => getSlot('segmented-control-indicator');

test.each(['ltr', 'rtl'] as const)(
  'the indicator moves to its own chosen segment, and follows a wrap, in %s',
  async (dir) => {
    render(
      <Theme dir={dir}>
        <SegmentedControl
          items={['Day', 'Working week', 'Month']}
          defaultValue="Day"
          style={{ '--transition-slow': '60s' }}
        />
        <SegmentedControl items={['Other']} defaultValue="Other" />
      </Theme>,
    );
    const [day, week] = allSlots('segmented-control-item');
    await settle();
    expect(place(indicator())).toEqual(place(day));
    await page.getByRole('radio', { name: 'Working week' }).click();
    await expect.poll(() => indicator().getAnimations().length).toBeGreaterThan(0);
    await settle();
    expect(place(indicator())).toEqual(place(week));
    getSlot('segmented-control-root').style.width = '140px';
    await settle();
    expect(box(week).top).toBeGreaterThan(box(day).top);
    expect(place(indicator())).toEqual(place(week));
  },
);

test('in a Field each segment has its own name, the label chooses none, and a value keeps its type', async () => {
  const onValueChange = vi.fn();
  const items = [{ value: 1, label: 'One' }, null, { value: 2, label: 'Two', disabled: true }];
  render(
    <Field>
      <FieldLabel>Count</FieldLabel>
      <SegmentedControl items={items} onValueChange={onValueChange} />
    </Field>,
  );
  await page.getByText('Count').click();
  expect(onValueChange).not.toHaveBeenCalled();
  expect(indicator()).not.toBeVisible();
  await expect.element(page.getByRole('radio', { name: 'Two' })).toBeDisabled();
  await page.getByRole('radiogroup', { name: 'Count' }).getByRole('radio', { name: 'One' }).click();
  expect(onValueChange.mock.calls[0][0]).toBe(1);
});

test.each([
  ['sm', 32],
  ['md', 36],
  ['lg', 40],
] as const)('%s is %dpx tall, as other controls are', (size, height) => {
  render(<SegmentedControl size={size} items={['a']} />);
  expect(box(getSlot('segmented-control-root')).height).toBe(height);
});
