import { render } from '@testing-library/react';
import { Toggle } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/toggle/Toggle.stories.tsx';
import { settle, css, describeConformance, describeStories, emulate, getSlot } from '../support/index.ts';

describeStories('toggle', stories);
describeConformance('toggle', {
  Toggle: { slot: 'toggle-root', render: (props) => <Toggle {...props} /> },
});

test.each(['none', 'active'])('pressing shows, with forced colours %s', async (forced) => {
  await emulate({ 'forced-colors': forced });
  render(<Toggle>Bold</Toggle>);
  const before = css(getSlot('toggle-root'), 'background-color');
  await userEvent.keyboard('{Tab} ');
  await settle();
  expect(getSlot('toggle-root')).toHaveAttribute('aria-pressed', 'true');
  expect(css(getSlot('toggle-root'), 'background-color')).not.toBe(before);
});
