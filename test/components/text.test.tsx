import { render } from '@testing-library/react';
import { Text } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/text/Text.stories.tsx';
import { allSlots, textColorOf, css, describeConformance, describeStories } from '../support/index.ts';

describeStories('text', stories);
describeConformance('text', {
  Text: { slot: 'text-root', render: (props) => <Text {...props} /> },
});

test('size, weight and colour come from the tokens, and do not leak into nested text', () => {
  render(
    <Text size="lg" weight="bold" variant="destructive">
      <Text render={<span />} />
    </Text>,
  );
  const [outer, inner] = allSlots('text-root');
  expect(['font-size', 'font-weight', 'color'].map((name) => css(outer, name))).toEqual([
    '18px',
    '700',
    textColorOf('destructive'),
  ]);
  expect([css(inner, 'font-size'), css(inner, 'font-weight')]).toEqual(['14px', '400']);
});
