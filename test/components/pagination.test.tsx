import { render } from '@testing-library/react';
import fc from 'fast-check';
import { pageRange } from '../../src/components/pagination/range.ts';
import { Pagination, Theme } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/pagination/Pagination.stories.tsx';
import { describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('pagination', stories);
describeConformance('pagination', {
  Pagination: {
    slot: 'pagination-root',
    slots: ['previous', 'next'],
    render: (props) => <Pagination count={9} page={4} {...props} />,
  },
  'Pagination with one page': {
    slot: 'pagination-root',
    slots: ['page'],
    render: (props) => <Pagination count={1} page={1} {...props} />,
  },
  'Pagination with one gap': {
    slot: 'pagination-root',
    slots: ['ellipsis'],
    render: (props) => <Pagination count={20} page={1} {...props} />,
  },
});

test('the range holds the ends and the current page, keeps its length, and never hides a single page', () => {
  const cases = fc.record({ count: fc.integer({ min: 1, max: 40 }), at: fc.nat(39), siblings: fc.nat(3) });
  const holds = fc.property(cases, ({ count, at, siblings }) => {
    const current = (at % count) + 1;
    const range = pageRange(current, count, siblings);
    expect(range).toEqual(expect.arrayContaining([1, current, count]));
    expect(range).toHaveLength(Math.min(count, 2 * siblings + 5));
    range.forEach((one, index) => {
      if (one === null) expect(range[index + 1] - range[index - 1]).toBeGreaterThan(2);
      else if (range[index - 1]) expect(one).toBe(range[index - 1] + 1);
    });
  });
  fc.assert(holds, { seed: 1, numRuns: 300 });
});

test('stepping to the last page by keyboard keeps focus, and goes no further', async () => {
  const onPageChange = vi.fn();
  const { rerender } = render(<Pagination count={2} page={1} onPageChange={onPageChange} />);
  getSlot('pagination-next').focus();
  await userEvent.keyboard('{Enter}');
  rerender(<Pagination count={2} page={2} onPageChange={onPageChange} />);
  await userEvent.keyboard('{Enter}');
  expect(onPageChange.mock.calls.map(([chosen]) => chosen)).toEqual([2]);
  expect(getSlot('pagination-next')).toHaveFocus();
  await expect.element(page.getByRole('button', { name: 'Page 2' })).toHaveAttribute('aria-current', 'page');
});

test("pages are links with getHref, in the theme's digits and words", () => {
  render(
    <Theme locale="ar-EG" messages={{ page: (number) => `ص ${number}`, nextPage: 'App' }}>
      <Pagination count={2} page={1} getHref={(to) => `#${to}`} messages={{ nextPage: 'Own' }} />
    </Theme>,
  );
  expect(
    page
      .getByRole('link')
      .elements()
      .map((link) => [link.ariaLabel, link.getAttribute('href')]),
  ).toEqual([
    ['Previous page', null],
    ['ص ١', '#1'],
    ['ص ٢', '#2'],
    ['Own', '#2'],
  ]);
});
