import { render } from '@testing-library/react';
import { Button, Skeleton } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/skeleton/Skeleton.stories.tsx';
import { box, describeConformance, describeStories, emulate, getSlot } from '../support/index.ts';

describeStories('skeleton', stories);
describeConformance('skeleton', {
  Skeleton: { slot: 'skeleton-root', render: (props) => <Skeleton {...props} /> },
});

test('it takes the size of a child, which can be neither seen nor focused', async () => {
  render(
    <Skeleton>
      <Button style={{ display: 'flex', height: 80 }}>Save</Button>
    </Skeleton>,
  );
  await userEvent.tab();
  expect(box(getSlot('skeleton-root')).height).toBe(80);
  expect(getSlot('button-root')).not.toHaveFocus();
});

test('it is still with reduced motion', async () => {
  await emulate({ 'prefers-reduced-motion': 'reduce' });
  render(<Skeleton />);
  expect(getSlot('skeleton-root').getAnimations()).toEqual([]);
});
