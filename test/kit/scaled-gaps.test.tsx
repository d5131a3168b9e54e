import { render } from '@testing-library/react';
import { Grid, Stack } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { css, getSlot } from '../support/index.ts';

test('gaps that are set by width follow --scaling', () => {
  render(
    <div style={{ '--scaling': 2 }}>
      <Grid gap={2} />
      <Stack gap={{ base: 1, md: 3 }} />
    </div>,
  );
  expect([css(getSlot('grid-root'), 'row-gap'), css(getSlot('stack-root'), 'row-gap')]).toEqual(['16px', '24px']);
});
