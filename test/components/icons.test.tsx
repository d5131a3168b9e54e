import { render } from '@testing-library/react';
import { BellIcon } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import * as stories from '../../stories/icons/Icons.stories.tsx';
import { allSlots, css, describeConformance, describeStories } from '../support/index.ts';

describeStories('icons', stories);
describeConformance('icons', { BellIcon: { slot: 'icon', render: (props) => <BellIcon {...props} /> } });

test('an icon is stroked in the text colour, and hidden until it has a name', () => {
  render(
    <p style={{ color: 'red' }}>
      <BellIcon />
      <BellIcon aria-label="Unread" />
    </p>,
  );
  const [plain, named] = allSlots('icon');
  expect([css(plain.firstChild, 'stroke'), css(plain.firstChild, 'fill')]).toEqual(['rgb(255, 0, 0)', 'none']);
  expect(plain.ariaHidden).toBe('true');
  expect(page.getByRole('img', { name: 'Unread' }).element()).toBe(named);
});
