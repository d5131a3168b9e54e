import { render } from '@testing-library/react';
import { Theme, Toggle, ToggleGroup } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/toggle-group/ToggleGroup.stories.tsx';
import { allSlots, css, describeConformance, describeStories } from '../support/index.ts';

describeStories('toggle-group', stories);
describeConformance('toggle-group', {
  ToggleGroup: { slot: 'toggle-group-root', render: (props) => <ToggleGroup {...props} /> },
});

test('toggles take its look, share their edges and follow mirrored arrow keys', async () => {
  const onValueChange = vi.fn();
  render(
    <Theme dir="rtl">
      <ToggleGroup variant="outline" size="sm" onValueChange={onValueChange}>
        <Toggle value="a">A</Toggle>
        <Toggle value="b">B</Toggle>
        <Toggle value="c">C</Toggle>
      </ToggleGroup>
    </Theme>,
  );
  await userEvent.keyboard('{Tab}{ArrowLeft} ');
  const [first] = allSlots('toggle-root');
  expect(onValueChange).toHaveBeenCalledWith(['b'], expect.anything());
  expect(['height', 'border-top-right-radius', 'border-top-left-radius'].map((name) => css(first, name))).toEqual([
    '32px',
    '6px',
    '0px',
  ]);
});
