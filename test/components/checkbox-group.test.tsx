import { render } from '@testing-library/react';
import { Checkbox, CheckboxGroup } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/checkbox-group/CheckboxGroup.stories.tsx';
import { allSlots, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('checkbox-group', stories);
describeConformance('checkbox-group', {
  CheckboxGroup: { slot: 'checkbox-group-root', render: (props) => <CheckboxGroup {...props} /> },
});

test('a parent shows a dash for some, and a tick for all', async () => {
  render(
    <CheckboxGroup allValues={['a', 'b']} defaultValue={['a']}>
      <Checkbox parent aria-label="All" />
      <Checkbox value="a" aria-label="A" />
      <Checkbox value="b" aria-label="B" />
    </CheckboxGroup>,
  );
  const marks = () => allSlots('checkbox-indicator').map((one) => one.innerHTML);
  expect(new Set(marks()).size).toBe(2);
  await userEvent.click(getSlot('checkbox-root'));
  expect([marks().length, new Set(marks()).size]).toEqual([3, 1]);
});
