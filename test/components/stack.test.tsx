import { render } from '@testing-library/react';
import { Stack } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/stack/Stack.stories.tsx';
import { addStyles, allSlots, css, describeConformance, describeStories, resize } from '../support/index.ts';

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

const flowOf = (one: Element) =>
  ['flex-flow', 'gap', 'align-items', 'justify-content'].map((name) => css(one, name)).join(', ');

test('props follow the window, and a stack inside keeps its own', async () => {
  render(
    <Stack direction={{ md: 'row' }} gap={{ base: 0, md: 6 }} justify={{ md: 'between' }} wrap={{ md: true }}>
      <Stack align={{ base: 'end' }} />
    </Stack>,
  );
  const inner = 'column nowrap, 12px, end, normal';
  expect(allSlots('stack-root').map(flowOf)).toEqual(['row wrap, 24px, center, space-between', inner]);
  await resize(767, 600);
  expect(allSlots('stack-root').map(flowOf)).toEqual(['column nowrap, 0px, normal, normal', inner]);
});

test('a class beats a value by width', () => {
  addStyles('.mine { flex-direction: column; gap: 1px }', 'prepend');
  render(<Stack className="mine" direction={{ md: 'row' }} gap={{ md: 6 }} />);
  expect(flowOf(allSlots('stack-root')[0])).toBe('column nowrap, 1px, center, normal');
});
