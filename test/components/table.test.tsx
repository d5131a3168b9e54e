import { render } from '@testing-library/react';
import {
  Table,
  TableBody,
  TableCaption,
  TableCell,
  TableFooter,
  TableHead,
  TableHeader,
  TableRow,
  TableSortButton,
} from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import Sortable from '../../stories/table/examples/StickyAndSortable.tsx';
import * as stories from '../../stories/table/Table.stories.tsx';
import {
  allSlots,
  css,
  describeConformance,
  describeStories,
  emulate,
  findSlot,
  isOnTop,
  resize,
  ringClippers,
} from '../support/index.ts';

describeStories('table', stories);
describeConformance('table', {
  Table: { slot: 'table-root', slots: ['container'], render: (props) => <Table {...props} /> },
  TableCaption: {
    slot: 'table-caption',
    render: (props) => (
      <Table>
        <TableCaption {...props} />
      </Table>
    ),
  },
  TableHeader: {
    slot: 'table-header',
    render: (props) => (
      <Table>
        <TableHeader {...props} />
      </Table>
    ),
  },
  TableBody: {
    slot: 'table-body',
    render: (props) => (
      <Table>
        <TableBody {...props} />
      </Table>
    ),
  },
  TableFooter: {
    slot: 'table-footer',
    render: (props) => (
      <Table>
        <TableFooter {...props} />
      </Table>
    ),
  },
  TableRow: {
    slot: 'table-row',
    render: (props) => (
      <Table>
        <tbody>
          <TableRow {...props} />
        </tbody>
      </Table>
    ),
  },
  TableHead: {
    slot: 'table-head',
    render: (props) => (
      <Table>
        <tbody>
          <tr>
            <TableHead {...props} />
          </tr>
        </tbody>
      </Table>
    ),
  },
  TableCell: {
    slot: 'table-cell',
    render: (props) => (
      <Table>
        <tbody>
          <tr>
            <TableCell {...props} />
          </tr>
        </tbody>
      </Table>
    ),
  },
  TableSortButton: { slot: 'table-sort-button', render: (props) => <TableSortButton {...props} /> },
});

test('the header stays while rows scroll, and sorts by keyboard with its ring unclipped', async () => {
  render(<Sortable />);
  const container = await findSlot('table-container');
  container.scrollTop = 1000;
  const [customer] = allSlots('table-sort-button');
  expect([container.scrollTop > 0, isOnTop(customer)]).toEqual([true, true]);
  await expect.element(container).toHaveAttribute('tabindex', '0');
  await userEvent.keyboard('{Tab}{Tab}{Enter}');
  expect(customer.parentElement).toHaveAttribute('aria-sort', 'ascending');
  expect(document.querySelectorAll('[aria-sort]')).toHaveLength(1);
  expect(ringClippers(customer)).toEqual([]);
});

test('a wide table scrolls by keyboard inside its frame, and a narrow one is no tab stop', async () => {
  await resize(320, 400);
  const table = (width) => (
    <Table style={{ width }}>
      <TableBody>
        <TableRow>
          <TableCell>1</TableCell>
        </TableRow>
      </TableBody>
    </Table>
  );
  render(
    <>
      {table(100)}
      {table(900)}
    </>,
  );
  const [narrow, wide] = allSlots('table-container');
  await expect.element(wide).toHaveAttribute('tabindex', '0');
  await userEvent.keyboard('{Tab}{ArrowRight}');
  await expect.poll(() => wide.scrollLeft).toBeGreaterThan(0);
  expect(narrow).not.toHaveAttribute('tabindex');
  expect(document.documentElement.scrollWidth).toBe(320);
});

test('a selected row shows in forced colours', async () => {
  await emulate({ 'forced-colors': 'active' });
  render(
    <Table>
      <TableBody>
        <TableRow selected />
        <TableRow />
      </TableBody>
    </Table>,
  );
  expect(allSlots('table-row').map((row) => css(row, 'outline-style'))).toEqual(['solid', 'none']);
});
