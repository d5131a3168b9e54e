import { render } from '@testing-library/react';
import { Container, Stack } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/container/Container.stories.tsx';
import { allSlots, box, css, describeConformance, describeStories, resize } from '../support/index.ts';

describeStories('container', stories);
describeConformance('container', {
  Container: { slot: 'container-root', render: (props) => <Container {...props} /> },
});

test('it is centred at its size, also in a column, and only the outermost pads its sides', async () => {
  render(
    <Stack style={{ position: 'fixed', inset: 0 }}>
      <Container size="md">
        <Container size="xs" />
      </Container>
    </Stack>,
  );
  const measure = () => allSlots('container-root').map((one) => [box(one).x, box(one).width, css(one, 'padding-left')]);
  expect(measure()).toEqual([
    [128, 768, '24px'],
    [272, 480, '0px'],
  ]);
  await resize(320, 600);
  expect(measure()).toEqual([
    [0, 320, '16px'],
    [16, 288, '0px'],
  ]);
});
