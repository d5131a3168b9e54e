import { render } from '@testing-library/react';
import { Heading } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/heading/Heading.stories.tsx';
import { allSlots, css, describeConformance, describeStories } from '../support/index.ts';

describeStories('heading', stories);
describeConformance('heading', {
  Heading: { slot: 'heading-root', render: (props) => <Heading {...props} /> },
});

test('level sets the outline, and size the look', () => {
  render(
    <>
      <Heading level={1} />
      <Heading level={1} size="sm" />
    </>,
  );
  expect(allSlots('heading-root').map((one) => [one.localName, css(one, 'font-size')])).toEqual([
    ['h1', '24px'],
    ['h1', '14px'],
  ]);
});
