import { render } from '@testing-library/react';
import { VisuallyHidden } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/visually-hidden/VisuallyHidden.stories.tsx';
import { box, describeConformance, describeStories, getSlot, isOnTop } from '../support/index.ts';

describeStories('visually-hidden', stories);
describeConformance('visually-hidden', {
  VisuallyHidden: { slot: 'visually-hidden-root', render: (props) => <VisuallyHidden {...props} /> },
});

test('it is unseen until it holds focus', async () => {
  render(
    <VisuallyHidden>
      <a href="#main">Skip to content</a>
    </VisuallyHidden>,
  );
  expect(box(getSlot('visually-hidden-root')).width).toBe(1);
  await userEvent.tab();
  expect(isOnTop(page.getByRole('link').element())).toBe(true);
});
