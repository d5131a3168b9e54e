import { act } from '@testing-library/react';
import { Theme } from 'lacquer-ui';
import { dateRangeFilter, facetFilter, numberRangeFilter, toCsv } from 'lacquer-ui/data-table';
import { DateField } from 'lacquer-ui/date';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, checkbox, columns, heading, people, showTable, texts } from '../support/data-table.tsx';
import {
  allSlots,
  announcements,
  box,
  expectAccessible,
  findSlot,
  getSlot,
  querySlot,
  settle,
} from '../support/index.ts';

const rowsOf = (values: unknown[]) => values.map((name, id) => ({ id, name }));
const onPage = (pageIndex: number) => ({ pagination: { pageIndex, pageSize: 10 } });
const summary = () => getSlot('data-table-summary').textContent;
const search = (text: string) => userEvent.fill(getSlot('data-table-search'), text);

describe('sorting', () => {
  test.each([
    ['de', ['z', 'ä', 'B', 'a'], 'a ä B z'],
    ['sv', ['z', 'ä', 'B', 'a'], 'a B z ä'],
    ['en', ['v10', 'v9', 'v100'], 'v9 v10 v100'],
    ['en', [10, -2, 0, -11, 1.5], '-11 -2 0 1.5 10'],
    ['en', ['1.5', '-3', '1.25', '-20'], '-20 -3 1.25 1.5', { numeric: true }],
    ['sv', [new Date(2026, 3, 1), new Date(2025, 11, 2)], '2 dec. 2025 1 apr. 2026'],
  ])('in %s, %j', (locale, values, expected, meta?) => {
    const { table } = showTable(
      { data: rowsOf([null, ...values, '', undefined, NaN]), columns: [{ accessorKey: 'name', meta }] },
      (ui) => <Theme locale={locale}>{ui}</Theme>,
    );
    act(() => table().setSorting([{ id: 'name', desc: false }]));
    const up = texts().slice(0, values.length);
    expect(up.join(' ')).toBe(expected);
    act(() => table().setSorting([{ id: 'name', desc: true }]));
    expect(texts()).toEqual([...up.reverse(), '', '', '', '']);
  });

  test('new rows and sub-rows are sorted by their own values', () => {
    const initialState = { sorting: [{ id: 'name', desc: false }], expanded: true };
    const { update } = showTable({ data: rowsOf(['a', 'b']), initialState, getSubRows: (row) => row.parts });
    const parts = [{ name: 'x' }, { name: 'y' }];
    update({ data: [{ name: 'd', parts }, { name: 'c' }] });
    expect(texts()).toEqual(['c', 'd', 'x', 'y']);
  });

  test('Shift adds a column, and the sort is announced', async () => {
    showTable({ data: people(6) });
    await button('Team').click();
    await button('Age').click({ modifiers: ['Shift'] });
    await button('Age').click({ modifiers: ['Shift'] });
    expect(texts('age')).toEqual(['25', '22', '24', '21', '23', '20']);
    expect([heading('team').ariaSort, heading('age').ariaSort]).toEqual(['ascending', 'descending']);
    await expect.poll(announcements).toContain('Sorted by Team, ascending. Sorted by Age, descending');
  });
});

describe('search and filters', () => {
  const filtered = [
    columns[0],
    { ...columns[1], filterFn: facetFilter() },
    { ...columns[2], filterFn: numberRangeFilter() },
  ];
  const trigger = (name: string) =>
    allSlots('data-table-filter-trigger').find((one) => one.textContent.startsWith(name))!;
  const choices = () => allSlots('menu-checkbox-item').map((one) => one.textContent);

  test('the search ignores case and accents, reads lists and numbers, and announces its count', async () => {
    showTable({ data: rowsOf([null, 'Café', ['x', 'CAFE'], 'Tea', 1204, { cafe: 1 }]) });
    await search('120');
    expect(texts()).toEqual(['1204']);
    await search(' cafè ');
    expect(texts()).toEqual(['Café', 'x, CAFE']);
    await expect.poll(announcements).toContain('2 results');
  });

  test('facets count what the other filters leave, and the bar shows and clears them', async () => {
    showTable({ data: [...people(9), { id: 'x', team: null, age: 99 }], columns: filtered });
    await userEvent.click(trigger('Age'));
    await page.getByRole('textbox', { name: 'To' }).fill('23');
    await expectAccessible();
    await userEvent.keyboard('{Escape}');
    await userEvent.click(trigger('Team'));
    await page.getByRole('menuitemcheckbox', { name: 'Red' }).click();
    expect(choices()).toEqual(['Blue1', 'Green1', 'Red2', '(Empty)0']);
    await userEvent.keyboard('{Escape}');
    expect(texts('age')).toEqual(['20', '23']);
    expect(allSlots('data-table-filter').map((one) => one.textContent)).toEqual(['Team: Red', 'Age: ≤ 23']);
    await button('Remove Age').click();
    expect([texts().length, document.activeElement]).toEqual([3, trigger('Age')]);
    await button('Clear filters').click();
    expect(texts()).toHaveLength(10);
  });

  test('a facet of very many values shows a hundred, and its field finds the rest', async () => {
    showTable({ data: people(1000), columns: [{ ...columns[0], filterFn: facetFilter() }] });
    await userEvent.click(trigger('Name'));
    const input = await findSlot('menu-input');
    expect(choices()).toHaveLength(100);
    await userEvent.fill(input, 'son 987');
    expect(choices()).toEqual(['Person 9871']);
    await userEvent.fill(input, 'nobody');
    await expect.element(getSlot('menu-empty')).toHaveTextContent('No results');
  });

  test("a server's facet shows only the counts that it is given", async () => {
    const options = [{ value: 1, label: 'Red', count: 4000 }, { value: 'Green' }];
    showTable({ rowCount: 9000, columns: [{ ...columns[1], filterFn: facetFilter({ items: options }) }] });
    await userEvent.click(trigger('Team'));
    await findSlot('menu-popup');
    expect(choices()).toEqual(['Red4,000', 'Green']);
  });

  test.each([
    ['lists', facetFilter(), [['a', 'b'], ['c'], [], 'b'], ['b', ''], [0, 2, 3]],
    ['a lone number', facetFilter(), [1, '1', 2], 1, [0, 1]],
    ['zero as a limit', numberRangeFilter(), [-1, 0, '2.5', null, ''], [0, null], [1, 2]],
    ['limits from an address', numberRangeFilter(), [1, 5, 10], ['2', 'oops'], [1, 2]],
    [
      'whole days',
      dateRangeFilter(),
      ['2026-04-01', new Date(2026, 3, 2, 23, 59), +new Date(2026, 3, 3), '2026-03-31T23:59', 'soon', null],
      ['2026-04-01', '2026-04-02'],
      [0, 1],
    ],
  ])('filters take %s', (_name, filterFn, values, value, expected) => {
    const state = { columnFilters: [{ id: 'name', value }] };
    const { table } = showTable({ data: rowsOf(values), columns: [{ accessorKey: 'name', filterFn }], state });
    expect(
      table()
        .getRowModel()
        .rows.map((row) => row.index),
    ).toEqual(expected);
  });

  test.each([undefined, DateField])('a date is typed into a range (%#)', async (field) => {
    const data = rowsOf(['2026-04-01', '2026-05-05']);
    showTable({ data, columns: [{ ...columns[0], filterFn: dateRangeFilter({ field }) }] });
    trigger('Name').focus();
    await userEvent.keyboard('{Enter}');
    await findSlot('popover-popup');
    await userEvent.keyboard('05052026');
    expect([texts(), trigger('Name').textContent]).toEqual([['2026-05-05'], 'Name: ≥ May 5, 2026']);
  });

  test('typing survives the late echo of a router, and gives way to any other value', async () => {
    const { update } = showTable({ state: { globalFilter: '' } });
    const input = getSlot('data-table-search');
    await userEvent.type(input, 'red');
    for (const [globalFilter, shown] of [
      ['r', 'red'],
      ['red', 'red'],
      ['r', 'r'],
    ]) {
      update({ state: { globalFilter } });
      expect(input.value).toBe(shown);
    }
  });
});

describe('selection', () => {
  function showSelecting(props: object = {}) {
    let selection;
    const shown = showTable({ renderBulkActions: (now) => void (selection = now), ...props });
    return { ...shown, selection: () => selection };
  }
  const ticked = () =>
    [...document.querySelectorAll('tr[data-selected] [data-column=name]')].map((one) => one.textContent);

  test('Shift selects a range, but for rows that cannot be; "all" reaches every page', async () => {
    const { selection } = showSelecting({ data: people(4211), enableRowSelection: (row) => row.id !== 'p2' });
    await checkbox('Select Person 1').click();
    await checkbox('Select Person 4').click({ modifiers: ['Shift'] });
    expect(selection().ids).toEqual(['p1', 'p3', 'p4']);
    expect(checkbox('Select all shown').element().ariaChecked).toBe('mixed');
    await checkbox('Select all shown').click();
    expect(selection().count).toBe(9);
    await button('Select all 4,210').click();
    expect(selection().rows).toHaveLength(4210);
    await expect.poll(announcements).toContain('4,210 selected');
    await button('Clear selection').click();
    expect([querySlot('data-table-selection-bar'), document.activeElement]).toEqual([
      null,
      getSlot('data-table-content'),
    ]);
  });

  test('follows ids through a sort, a filter and a refetch, and forgets a row that is gone', async () => {
    const { update, selection } = showSelecting({ data: people(5) });
    await checkbox('Select Person 1').click();
    await checkbox('Select Person 3').click();
    await button('Team').click();
    await search('red');
    expect([ticked(), selection().count]).toEqual([['Person 3'], 2]);
    await search('');
    update({ data: people(5, 2).reverse() });
    expect([ticked(), selection().ids]).toEqual([['Person 3'], ['p3']]);
  });

  test('on a server, "all" covers rows that are not loaded, with exceptions, until the filter changes', async () => {
    const { update, selection, table } = showSelecting({ data: people(10), rowCount: 4210 });
    await checkbox('Select Person 1').click();
    update({ data: people(10, 10) });
    expect([selection().ids, selection().rows]).toEqual([['p1'], []]);
    await button('Select all 4,210').click();
    await checkbox('Select Person 12').click();
    update({ data: people(10, 20) });
    expect([ticked().length, selection().count, selection().allRowsExcept]).toEqual([10, 4209, ['p12']]);
    act(() => selection().clear());
    expect(ticked()).toEqual([]);
    act(() => table().setAllRowsExcept([]));
    act(() => table().setGlobalFilter('red'));
    expect([ticked(), querySlot('data-table-selection-bar')]).toEqual([[], null]);
  });
});

describe('pages', () => {
  test('turn, change size, and stay through a refetch', async () => {
    const { update } = showTable({ data: people(60) });
    await button('Page 4').click();
    update({ data: people(60) });
    await settle();
    expect([texts()[0], summary()]).toEqual(['Person 30', '31–40 of 60']);
    await button('10 per page').click();
    await page.getByRole('menuitemradio', { name: '25 per page' }).click();
    expect(summary()).toBe('26–50 of 60');
  });

  test('a search returns to the first page in the same change', async () => {
    const onStateChange = vi.fn();
    const onPaginationChange = vi.fn();
    showTable({ initialState: onPage(2), onStateChange, onPaginationChange });
    await search('red');
    expect(onStateChange).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ globalFilter: 'red', ...onPage(0) }),
    );
    expect(onPaginationChange).toHaveBeenCalledExactlyOnceWith(onPage(0).pagination);
  });

  test('a page waits for late rows, and gives way when the list gets shorter', () => {
    const { update } = showTable({ data: undefined, initialState: onPage(2) });
    update({ data: people(45) });
    expect(summary()).toBe('21–30 of 45');
    update({ state: { globalFilter: 'red' } });
    expect(summary()).toBe('11–15 of 15');
  });

  test.each([NaN, -3, undefined])('takes %s as the first page', (pageIndex) => {
    showTable({ state: { pagination: { pageIndex, pageSize: pageIndex } } });
    expect(summary()).toBe('1–10 of 25');
  });

  test("a server's rows are shown as they are, and its count is kept while a page loads", async () => {
    const onStateChange = vi.fn();
    const { update } = showTable({ data: people(10), rowCount: 95, onStateChange });
    await button('Team').click();
    await userEvent.type(getSlot('data-table-search'), 'x{Enter}');
    expect(texts()).toEqual(people(10).map((one) => one.name));
    await button('Page 10').click();
    expect(onStateChange.mock.lastCall[0]).toMatchObject({
      sorting: [{ id: 'team' }],
      globalFilter: 'x',
      ...onPage(9),
    });
    update({ data: undefined, rowCount: undefined, loading: true });
    await expect.element(button('Page 10')).toHaveFocus();
    update({ data: [], rowCount: 31, loading: false });
    expect(onStateChange.mock.lastCall[0]).toMatchObject(onPage(3));
  });

  test('"Load more" adds rows from the client, and asks a server for them', async () => {
    const onLoadMore = vi.fn();
    const { update } = showTable({ paging: 'more' });
    await button('Load more').click();
    expect([texts().length, summary()]).toEqual([20, '1–20 of 25']);
    update({ rowCount: 30, onLoadMore });
    await button('Load more').click();
    expect(onLoadMore).toHaveBeenCalledOnce();
    update({ data: people(30) });
    expect([texts().length, button('Load more').query()]).toEqual([30, null]);
  });

  test('a server that cannot count offers one page more, and no "Select all"', () => {
    const state = { ...onPage(1), rowSelection: { p1: true } };
    showTable({ data: people(10), rowCount: Infinity, enableRowSelection: true, state });
    expect([summary(), getSlot('pagination-root').textContent]).toEqual(['11–20', '123']);
    expect(getSlot('data-table-selection-bar').textContent).toBe('1 selected');
  });

  test('every slice of the state can be controlled', () => {
    const state = {
      sorting: [{ id: 'age', desc: true }],
      globalFilter: 'person',
      columnFilters: [{ id: 'team', value: 'Red' }],
      pagination: { pageIndex: 1, pageSize: 2 },
      rowSelection: { p18: true },
      expanded: { p15: true },
      columnVisibility: { team: false },
      columnOrder: ['age', 'name'],
      columnPinning: { start: ['age'], end: [] },
      columnSizing: { age: 90 },
    };
    const onStateChange = vi.fn();
    const { table } = showTable({ state, onStateChange, enableRowSelection: true, renderDetail: (row) => row.id });
    const look = () => [
      ...[texts(), texts('team'), heading('age').offsetWidth, heading('age').dataset.pinned],
      ...['data-table-detail', 'data-table-selected-count'].map((slot) => getSlot(slot).textContent),
    ];
    const expected = [['Person 18', 'Person 15'], [], 90, 'start', 'p15', '1 selected'];
    expect(look()).toEqual(expected);
    for (const slice of Object.keys(state)) act(() => table()[`reset${slice[0].toUpperCase()}${slice.slice(1)}`](true));
    expect(onStateChange).toHaveBeenCalledTimes(10);
    expect(look()).toEqual(expected);
  });
});

describe('toCsv', () => {
  test('has the visible columns and the matching rows, as they are ordered', () => {
    const state = {
      globalFilter: 'red',
      sorting: [{ id: 'age', desc: true }],
      columnVisibility: { team: false },
      columnPinning: { start: ['age'], end: [] },
      pagination: { pageIndex: 0, pageSize: 1 },
      rowSelection: { p0: true, p1: true },
    };
    const table = showTable({ data: people(5), columns: [...columns, { id: 'edit' }], state }).table();
    expect(toCsv(table)).toBe('\uFEFFAge,Name\r\n23,Person 3\r\n20,Person 0\r\n');
    expect(toCsv(table, { rows: 'page', separator: '\t' })).toBe('\uFEFFAge\tName\r\n23\tPerson 3\r\n');
    const getValue = (row, id) => (id === 'name' ? row.id : undefined);
    expect(toCsv(table, { rows: 'selected', getValue })).toBe('\uFEFFAge,Name\r\n20,p0\r\n');
  });

  test.each([
    ['東京 Привет', '東京 Привет'],
    ['=1+1', "'=1+1"],
    ['+49 30', "'+49 30"],
    ['-2+3', "'-2+3"],
    ['-5', "'-5"],
    ['@SUM(A1)', "'@SUM(A1)"],
    [' =1', "' =1"],
    [['=1', 'b'], `"'=1, b"`],
    ['a;=1', '"a;=1"'],
    ['say "hi"\nthen go', '"say ""hi""\nthen go"'],
    [-1234.5, '-1234.5'],
    [-1234.5, '-1234,5', { separator: ';' }],
    ['-5.20', '-5.20', {}, { numeric: true }],
    ['-5+cmd', "'-5+cmd", {}, { numeric: true }],
    [new Date(2026, 3, 3), '2026-04-03'],
    [new Date(2026, 3, 3, 9, 30), '2026-04-03 09:30:00'],
    [{ a: 1 }, '"{""a"":1}"'],
    [null, '""'],
  ])('writes %j as %s', (value, field, options?, meta?) => {
    const { table } = showTable({ data: rowsOf([value]), columns: [{ accessorKey: 'name', header: '=A', meta }] });
    expect(toCsv(table(), options)).toBe(`\uFEFF'=A\r\n${field}\r\n`);
  });
});

test('the columns of controls, and the room held after loading, follow --scaling', () => {
  const initialState = { pagination: { pageIndex: 0, pageSize: 4 } };
  const { update } = showTable({ data: [], loading: true, enableRowSelection: true, initialState });
  update({ loading: false });
  const sizes = () => [
    box(document.querySelector('th')!).width,
    box(getSlot('data-table-message').closest('td')!).height,
  ];
  update({ style: { '--size-lg': '60px' } });
  expect(sizes()).toEqual([60, 240]);
  update({ style: { '--size-lg': '60px', '--scaling': 2 } });
  expect(sizes()).toEqual([120, 480]);
});

test("a column's size and least width follow --scaling, and a width that the user chose does not", () => {
  const initialState = { columnSizing: { team: 90 } };
  const sized = [{ ...columns[0], size: 100 }, columns[1], columns[2]];
  const { update } = showTable({ columns: sized, initialState, style: { width: 200 } });
  const widths = () => ['name', 'team', 'age'].map((id) => box(heading(id)).width);
  expect(widths()).toEqual([100, 90, 128]);
  update({ style: { width: 200, '--scaling': 2 } });
  expect(widths()).toEqual([200, 90, 256]);
});
