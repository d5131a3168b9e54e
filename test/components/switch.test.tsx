import { render } from '@testing-library/react';
import { Switch, Theme } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/switch/Switch.stories.tsx';
import { box, describeConformance, describeStories, getSlot, settle } from '../support/index.ts';

describeStories('switch', stories);
describeConformance('switch', {
  Switch: { slot: 'switch-root', slots: ['thumb'], render: (props) => <Switch {...props} /> },
});

test.each([
  ['ltr', 'left', 'right'],
  ['rtl', 'right', 'left'],
])('in %s the thumb slides from %s to %s', async (dir, start, end) => {
  render(
    <Theme dir={dir}>
      <Switch aria-label="Backups" />
    </Theme>,
  );
  const inset = (side) => Math.round(Math.abs(box(getSlot('switch-thumb'))[side] - box(getSlot('switch-root'))[side]));
  expect(inset(start)).toBe(2);
  await userEvent.click(getSlot('switch-root'));
  await settle();
  expect(inset(end)).toBe(2);
});
