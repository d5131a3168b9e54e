import { render } from '@testing-library/react';
import { Stack } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/stack/Stack.stories.tsx';
import { allSlots, css, describeConformance, describeStories } from '../support/index.ts';

describeStories('stack', stories);
describeConformance('stack', {
  Stack: { slot: 'stack-root', render: (props) => <Stack {...props} /> },
});

test('each stack has its own gap, zero included', () => {
  render(
    <Stack gap={8}>
      <Stack />
      <Stack gap={0} />
    </Stack>,
  );
  expect(allSlots('stack-root').map((one) => css(one, 'gap'))).toEqual(['32px', '12px', '0px']);
});
