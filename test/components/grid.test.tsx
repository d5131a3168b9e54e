import { render } from '@testing-library/react';
import { Grid, GridItem } from 'lacquer-ui';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { breakpoints } from '../../src/shared/layout/by-width.ts';
import * as stories from '../../stories/grid/Grid.stories.tsx';
import {
  addContainer,
  allSlots,
  box,
  css,
  describeConformance,
  describeStories,
  getSlot,
  resize,
  takeWarnings,
} from '../support/index.ts';

describeStories('grid', stories);
describeConformance('grid', {
  Grid: { slot: 'grid-root', render: (props) => <Grid {...props} /> },
  GridItem: {
    slot: 'grid-item',
    render: (props) => (
      <Grid>
        <GridItem {...props} />
      </Grid>
    ),
  },
});

const columnsOf = (grid: Element) => css(grid, 'grid-template-columns').split(' ').map(parseFloat);
const counts = () => allSlots('grid-root').map((one) => columnsOf(one).length);

test("a server's HTML changes its columns exactly at each width, with no script", async () => {
  addContainer().innerHTML = renderToString(<Grid columns={{ base: 1, sm: 2, md: 3, lg: 4, xl: 5 }} />);
  for (const [below, rem] of [...Object.values(breakpoints).entries()].slice(1)) {
    await resize(rem * 16 - 1, 600);
    expect(counts()).toEqual([below]);
    await resize(rem * 16, 600);
    expect(counts()).toEqual([below + 1]);
  }
});

test('a value holds until the next, and a grid inside keeps its own', () => {
  render(
    <Grid columns={{ sm: 3, xl: 6 }} gap={{ base: 1, md: 8 }}>
      <Grid />
    </Grid>,
  );
  expect(counts()).toEqual([3, 1]);
  expect(allSlots('grid-root').map((one) => css(one, 'gap'))).toEqual(['32px', '16px']);
});

test.each([
  [{ minColumnWidth: 100 }, 500, 4],
  [{ minColumnWidth: '10rem', gap: 0 }, 500, 3],
  [{ minColumnWidth: 100, columns: 3 }, 701, 3],
  [{ minColumnWidth: 100, columns: 3 }, 250, 2],
  [{ minColumnWidth: 400 }, 250, 1],
  [{ columns: '100px 1fr' }, 500, 2],
  [{ columns: 0 }, 500, 1],
  [{ columns: 2.5 }, 500, 2],
  [{ columns: null, gap: null }, 500, 1],
] as const)('%j in %i pixels has %i columns, which wide content does not widen', (props, width, expected) => {
  render(
    <Grid {...(props as object)} style={{ width }}>
      <span />
      <pre style={{ overflow: 'clip' }}>{'wide '.repeat(200)}</pre>
    </Grid>,
  );
  expect(counts()).toEqual([expected]);
  expect(getSlot('grid-root').scrollWidth).toBe(width);
});

test('an item spans columns and rows, and never adds a column', async () => {
  render(
    <Grid columns={{ base: 1, md: 3 }} gap={0} style={{ width: 300, gridAutoRows: 10 }}>
      <GridItem span={2} rowSpan={2} />
      <GridItem span={{ base: 'full', md: 1 }} />
      <GridItem span="full" />
    </Grid>,
  );
  const sizes = () => allSlots('grid-item').map((one) => `${box(one).width}x${box(one).height}`);
  expect(sizes()).toEqual(['200x20', '100x10', '300x10']);
  await resize(400, 600);
  expect(sizes()).toEqual(['300x20', '300x10', '300x10']);
  expect(counts()).toEqual([1]);
});

test("another library's name for a width is reported", () => {
  render(<Grid columns={{ initial: 2 } as never} />);
  expect(takeWarnings().join()).toContain('"initial" is no width');
});
