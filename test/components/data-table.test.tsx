import * as T from '@tanstack/react-table';
import { act, fireEvent, render } from '@testing-library/react';
import { Button, MenuItem, Theme } from 'lacquer-ui';
import * as D from 'lacquer-ui/data-table';
import { StrictMode, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/data-table/DataTable.stories.tsx';
import { button, cells, checkbox, columns, heading, people, showTable, texts } from '../support/data-table.tsx';
import {
  allSlots,
  box,
  centre,
  css,
  describeConformance,
  describeStories,
  expectAccessible,
  findSlot,
  frame,
  getSlot,
  isOnTop,
  keepUrl,
  moveMouse,
  querySlot,
  resize,
  setTextSize,
  settle,
  showStory,
  takeWarnings,
} from '../support/index.ts';

const data = people(2);
const selecting = { enableRowSelection: true, initialState: { rowSelection: { p0: true } } };

function Part({ of: Of, ...props }) {
  return <Of table={D.useDataTable({ data, columns, ...selecting })} {...props} />;
}
const part = (name: string, slot: string) => ({
  [name]: { slot: `data-table-${slot}`, render: (props) => <Part of={D[name]} {...props} /> },
});

describeStories('data-table', stories);
describeConformance('data-table', {
  DataTable: {
    slot: 'data-table-root',
    slots: 'toolbar search filters columnMenu content container rowLink pagination selectionBar'.split(' '),
    render: (props) => (
      <D.DataTable data={people(1)} columns={columns} getRowHref={() => '#'} {...selecting} {...props} />
    ),
  },
  DataTableToolbar: { slot: 'data-table-toolbar', render: (props) => <D.DataTableToolbar {...props} /> },
  ...part('DataTableContent', 'content'),
  ...part('DataTableColumnMenu', 'column-menu'),
  ...part('DataTableSelectionBar', 'selection-bar'),
});

const frameOf = () => getSlot('data-table-container');
async function scrollTo(left: number, top: number) {
  frameOf().scrollTo(left, top);
  await settle();
}
const wide = columns.map((column) => ({ ...column, size: 300 }));
const within = (width: number, dir?: string) => (ui) => (
  <Theme dir={dir} style={{ width }}>
    {ui}
  </Theme>
);

describe('rendering', () => {
  test('inline data and columns neither loop nor remount a cell, whose hooks keep their state', async () => {
    let renders = 0;
    function Inline() {
      const [note, setNote] = useState('');
      renders += 1;
      const table = D.useDataTable({
        data: people(25).map((person) => ({ ...person, note })),
        columns: [
          { id: 'note', accessorFn: (row) => row.note },
          {
            id: 'edit',
            cell: function Edit({ row }) {
              const [first] = useState(note);
              return <input aria-label={row.id} name={first} value={note} onChange={(e) => setNote(e.target.value)} />;
            },
          },
        ],
        state: { sorting: [{ id: 'note', desc: true }] },
        initialState: { pagination: { pageIndex: 1, pageSize: 10 } },
      });
      return <D.DataTableContent table={table} />;
    }
    render(<Inline />, { wrapper: StrictMode });
    const input = page.getByLabelText('p12').element();
    await userEvent.type(input, 'abc');
    await settle();
    expect(document.activeElement).toBe(input);
    expect([input.value, input.name, texts('note')[0]]).toEqual(['abc', '', 'abc']);
    expect(renders).toBeLessThan(20);
  });

  test('a cell may be swapped for one with other hooks, and an accessor for another', () => {
    const Counting = () => useState('one')[0] + useState('two')[0];
    const Plain = () => useState('three')[0];
    const ui = (cell, factor) => [
      { id: 'a', cell },
      { id: 'b', accessorFn: (row) => row.age * factor },
    ];
    const { update } = showTable({ data, columns: ui(Counting, 1) });
    update({ columns: ui(Plain, 2) });
    expect([texts('a')[0], texts('b')[0]]).toEqual(['three', '40']);
  });

  test.each([false, true])('selecting a row renders that row alone (controlled: %s)', async (isControlled) => {
    const drawn = vi.fn(({ row }) => row.id);
    const fixed = { data: people(10), columns: [...columns, { id: 'probe', cell: drawn }] };
    function App() {
      const [rowSelection, setRowSelection] = useState({});
      const control = isControlled && { state: { rowSelection, sorting: [] }, onRowSelectionChange: setRowSelection };
      const inline = { getRowHref: (row) => `#${row.id}`, getRowProps: () => ({ style: { order: 1 } }) };
      return <D.DataTable {...fixed} {...control} {...inline} enableRowSelection renderRowMenu={() => null} />;
    }
    render(<App />);
    drawn.mockClear();
    await checkbox('Select Person 3').click();
    expect(drawn.mock.results.map((one) => one.value)).toEqual(['p3']);
  });

  test("the parts take an app's own instance, with only the features that it has", async () => {
    const features = T.tableFeatures({
      rowSortingFeature: T.rowSortingFeature,
      sortedRowModel: T.createSortedRowModel(),
    });
    function Own() {
      const table = T.useTable({ features, data, columns });
      return <D.DataTableContent table={table} title={D.toCsv(table)} />;
    }
    render(<Own />);
    await button('Age').click();
    expect(texts()).toEqual(['Person 1', 'Person 0']);
    expect(querySlot('data-table-resizer')).toBeNull();
    expect(getSlot('data-table-content').title).toContain('Age\r\nPerson 1');
  });

  test('groups and footers line up with their columns, beside the controls', async () => {
    const group = { header: 'Who', columns: columns.slice(0, 2) };
    showTable({ data, columns: [group, { ...columns[2], footer: () => 41 }, { id: 'edit' }], ...selecting });
    const who = box(page.getByRole('columnheader', { name: 'Who' }).element());
    expect([who.left, who.right]).toEqual([box(cells()[0]).left, box(cells('team')[0]).right]);
    const footer = document.querySelector('tfoot [data-column=age]')!;
    expect([footer.textContent, box(footer).left]).toEqual(['41', box(cells('age')[0]).left]);
    await expectAccessible();
  });

  test('writes numbers, dates and its own strings as the theme and `messages` say', () => {
    const row = { id: 1, name: new Date(2026, 3, 3), team: ['a', 'b'], age: 1234.5 };
    const messages = { rowRange: (from, to, all) => `${from} bis ${to} von ${all}` };
    showTable({ data: [row], rowCount: 4210, messages }, (ui) => (
      <Theme locale="de" messages={{ search: 'Suchen' }}>
        {ui}
      </Theme>
    ));
    expect(['name', 'team', 'age'].flatMap(texts)).toEqual(['03.04.2026', 'a, b', '1.234,5']);
    expect(getSlot('data-table-summary').textContent).toBe('1 bis 10 von 4.210');
    expect(getSlot('data-table-search').ariaLabel).toBe('Suchen');
  });

  test('warns of a selection that has no ids to follow', () => {
    showTable({ data: [{ name: 'Ada' }], enableRowSelection: true });
    expect(takeWarnings().join()).toContain('getRowId');
  });
});

describe('columns', () => {
  test('hide and pin by keyboard, and the last one stays', async () => {
    showTable({ data });
    getSlot('data-table-column-menu').focus();
    await userEvent.keyboard('{Enter}');
    await findSlot('menu-popup');
    await userEvent.keyboard('{Enter}{End}{ArrowRight}');
    await settle();
    await userEvent.keyboard('{Enter}{ArrowLeft}');
    const order = [...document.querySelectorAll('th')].map((one) => [one.dataset.column, one.dataset.pinned]);
    expect(order).toEqual([
      ['age', undefined],
      ['team', 'end'],
    ]);
    await settle();
    await userEvent.keyboard('{Home}{ArrowDown}{Enter}');
    await expect.element(page.getByRole('menuitemcheckbox', { name: 'Age' })).toHaveAttribute('aria-disabled', 'true');
  });

  test.each(['ltr', 'rtl'])('pinned cells hold their place, opaque and tinted like their row (%s)', async (dir) => {
    const initialState = { ...selecting.initialState, columnPinning: { start: ['name'], end: [] } };
    showTable({ data, columns: wide, ...selecting, initialState }, within(700, dir));
    const [cell] = cells();
    const before = box(cell).x;
    await scrollTo(dir === 'rtl' ? -200 : 200, 0);
    expect(Math.abs(frameOf().scrollLeft)).toBe(200);
    expect([box(cell).x, box(heading('name')).x]).toEqual([before, before]);
    expect(isOnTop(cell)).toBe(true);
    expect(css(cell, 'background-color', '::before')).toBe(css(getSlot('data-table-content'), 'background-color'));
    expect(css(cell, 'background-color', '::before')).not.toMatch(/\/|rgba/);
    expect(css(cell, 'background-color', '::after')).toBe(css(cell.parentElement!, 'background-color'));
  });

  test('at 360px nothing scrolls the page, and pinned columns leave room for the rest', async () => {
    await resize(360, 640);
    const initialState = { ...selecting.initialState, columnPinning: { start: ['name', 'team'], end: [] } };
    showTable({ columns: wide, ...selecting, initialState, renderBulkActions: () => <Button>Archive them</Button> });
    await scrollTo(2000, 0);
    expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(360);
    expect(box(frameOf()).right - box(cells('team')[0]).right).toBeGreaterThan(120);
  });

  test.each(['ltr', 'rtl'])('an edge follows the pointer, until it is released outside (%s)', async (dir) => {
    showTable({ data }, within(900, dir));
    const edge = heading('team').querySelector('[role=separator]')!;
    const start = centre(edge);
    const press = (type, at) => cdp().send('Input.dispatchMouseEvent', { type, button: 'left', clickCount: 1, ...at });
    await moveMouse(start);
    await press('mousePressed', start);
    for (const type of ['mouseMoved', 'mouseReleased']) await press(type, { x: start.x + 60, y: 600 });
    await moveMouse({ x: start.x + 62, y: start.y });
    await moveMouse(start);
    await frame();
    expect(Math.abs(centre(edge).x - start.x - 60)).toBeLessThan(2);
    expect(heading('team').ariaSort).toBeNull();
  });

  test('keys resize a column within its limits, and Enter resets it', async () => {
    showTable({ data, columns: [{ ...columns[0], size: 100, minSize: 80, maxSize: 120 }, columns[1]] });
    const edge = page.getByRole('separator', { name: 'Resize Name' }).element();
    edge.focus();
    for (const [keys, width] of [
      ['{ArrowRight}', 116],
      ['{ArrowRight}', 120],
      ['{ArrowLeft>4/}', 80],
      ['{Enter}', 100],
    ] as const) {
      await userEvent.keyboard(keys);
      expect([box(cells()[0]).width, Number(edge.ariaValueNow)]).toEqual([width, width]);
    }
  });
});

describe('rows', () => {
  test('a detail and sub-rows expand, and stay open through a refetch', async () => {
    const make = () => people(2).map((one) => ({ ...one, reports: people(1, 7) }));
    const getSubRows = (row) => (row.id === 'p0' ? row.reports : undefined);
    const { update } = showTable({ data: make(), getSubRows, renderDetail: (row) => `About ${row.name}` });
    await button('Details of Person 0').click();
    update({ data: make() });
    await settle();
    expect(texts()).toEqual(['Person 0', 'Person 7', 'Person 1']);
    expect(allSlots('data-table-detail').map((one) => one.textContent)).toEqual(['About Person 0']);
    expect(parseFloat(css(cells()[1], 'padding-left'))).toBeGreaterThan(parseFloat(css(cells()[0], 'padding-left')));
  });

  test('a row is a real link, which a press on the row follows, but not one on its controls', async () => {
    const followed = vi.fn((event) => event.preventDefault());
    const opened = vi.spyOn(window, 'open').mockReturnValue(null);
    showTable({
      data,
      enableRowSelection: true,
      getRowHref: (row) => `/people/${row.id}`,
      renderRowMenu: () => <MenuItem>Edit</MenuItem>,
      slotProps: { rowLink: { render: (props) => <a {...props} onClick={followed} /> } },
    });
    await expect.element(page.getByRole('link', { name: 'Person 1' })).toHaveAttribute('href', '/people/p1');
    await checkbox('Select Person 1').click();
    await userEvent.click(cells('team')[1], { modifiers: ['ControlOrMeta'] });
    expect(opened).toHaveBeenCalledExactlyOnceWith(`${location.origin}/people/p1`, '_blank', 'noopener');
    opened.mockRestore();
    getSelection()!.selectAllChildren(cells('team')[1]);
    fireEvent.click(cells('team')[1]);
    expect(followed).not.toHaveBeenCalled();
    getSelection()!.empty();
    await userEvent.click(cells('team')[1]);
    expect(followed).toHaveBeenCalledOnce();
  });

  test('all rows share one menu, which shows the latest data and gives focus back', async () => {
    const renderRowMenu = vi.fn((row) => <MenuItem>{`Edit ${row.team}`}</MenuItem>);
    const { update } = showTable({ renderRowMenu });
    expect(renderRowMenu).not.toHaveBeenCalled();
    await button('Actions for Person 1').click();
    expect((await findSlot('menu-popup')).textContent).toBe('Edit Green');
    update({ data: people(25).map((one) => ({ ...one, team: 'Gold' })) });
    await page.getByRole('menuitem', { name: 'Edit Gold' }).click();
    await expect.element(button('Actions for Person 1')).toHaveFocus();
  });

  test('the table takes the focus of a row that goes, from its menu or later', async () => {
    const remove = () => update({ data: people(24, 1) });
    const { update } = showTable({ renderRowMenu: () => <MenuItem onClick={remove}>Delete</MenuItem> });
    const table = page.getByRole('table');
    await button('Actions for Person 0').click();
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await expect.element(table).toHaveFocus();
    act(() => button('Actions for Person 1').element().focus());
    update({ data: people(23, 2) });
    await expect.element(table).toHaveFocus();
  });
});

test("a column's size grows with enlarged text, and a width that the user chose does not", async () => {
  const sized = columns.map((column) => (column.accessorKey === 'name' ? column : { ...column, size: 80 }));
  showTable({ columns: sized, initialState: { columnSizing: { age: 90 } } });
  const widths = () => ['team', 'age'].map((id) => heading(id).offsetWidth);
  expect(widths()).toEqual([80, 90]);
  await setTextSize(200);
  expect(widths()).toEqual([160, 90]);
});

describe('states', () => {
  test('loading, rows, no match, an error and no rows all take the same room', async () => {
    const onRetry = vi.fn();
    const { update } = showTable({ data: undefined, loading: true, onRetry });
    const shape = () => [Math.round(box(getSlot('data-table-root')).height), box(heading('age')).x];
    const first = shape();
    expect([allSlots('data-table-skeleton').length, getSlot('data-table-content').ariaBusy]).toEqual([10, 'true']);
    update({ error: new Error('secret'), loading: false });
    expect(shape()).toEqual(first);
    await expect.element(page.getByRole('alert')).toHaveTextContent('Something went wrong');
    await button('Try again').click();
    expect(onRetry).toHaveBeenCalledOnce();
    for (const [props, message] of [
      [{ error: null, data: people(25) }, undefined],
      [{ loading: true }, undefined],
      [{ loading: false, state: { globalFilter: 'nobody' } }, 'No resultsClear filters'],
      [{ state: { globalFilter: '' }, data: null }, 'Nothing here yet'],
    ] as const) {
      update(props);
      expect([shape(), querySlot('data-table-message')?.textContent]).toEqual([first, message]);
    }
  });

  test('a button that removes itself leaves focus on the table', async () => {
    showTable({ initialState: { globalFilter: 'nobody' } });
    await button('Clear filters').click();
    expect([texts().length, getSlot('data-table-search').value]).toEqual([10, '']);
    expect(document.activeElement).toBe(getSlot('data-table-content'));
  });

  test('the example keeps its state in the address', async () => {
    keepUrl();
    history.replaceState(null, '', '?sort=-id&page=2');
    await showStory(stories, 'Controlled');
    expect(texts('id')[0]).toBe('A-1037');
    await userEvent.type(getSlot('data-table-search'), 'ito');
    expect(location.search).toBe('?q=ito&sort=-id');
    expect(new Set(texts('customer'))).toEqual(new Set(['Ito Ceramics']));
  });
});

describe('virtualized', () => {
  const shownAt = (y: number) => document.elementFromPoint(box(frameOf()).x + 60, y)!.closest('tr')!;

  test('ten times the rows need no more elements, and the header holds far down', async () => {
    const { update } = showTable({ data: people(2000), virtualized: true });
    await settle();
    const size = () => getSlot('data-table-root').querySelectorAll('*').length;
    const few = size();
    update({ data: people(20_000) });
    await settle();
    expect(size()).toBe(few);
    await scrollTo(0, 1e7);
    expect(box(heading('name')).top - box(frameOf()).top).toBeLessThan(2);
    expect(isOnTop(heading('name'))).toBe(true);
    const last = shownAt(box(frameOf()).bottom - 25);
    expect([last.cells[0].textContent, last.ariaRowIndex]).toEqual(['Person 19999', '20001']);
    expect(getSlot('data-table-content').ariaRowCount).toBe('20001');
  });

  test('keeps its place through a resize and a refetch, and its focused row; a sort returns to the top', async () => {
    const { update, table } = showTable({ data: people(500), virtualized: true, enableRowSelection: true });
    const focused = checkbox('Select Person 2').element();
    act(() => focused.focus());
    await scrollTo(0, 8000);
    act(() => table().setColumnSizing({ name: 300 }));
    update({ data: people(500) });
    await settle();
    expect([frameOf().scrollTop, document.activeElement]).toEqual([8000, focused]);
    await button('Team').click();
    expect(frameOf().scrollTop).toBe(0);
  });

  test('measures a tall detail, and draws few rows while hidden', async () => {
    const initialState = { expanded: { p0: true } };
    const renderDetail = () => <div style={{ height: 900 }} />;
    const { update } = showTable({ data: people(500), virtualized: true, initialState, renderDetail, hidden: true });
    await settle();
    expect(cells().length).toBeLessThan(30);
    update({ hidden: false });
    await settle();
    await scrollTo(0, 2000);
    expect(shownAt(box(frameOf()).top + 60).cells[1].textContent).toMatch(/^Person 2[5-8]$/);
  });

  test("asks once for a server's next rows at the end, and keeps its rows if that fails", async () => {
    const onLoadMore = vi.fn();
    const { update } = showTable({ data: people(50), rowCount: 100, virtualized: true, onLoadMore });
    await settle();
    expect(onLoadMore).not.toHaveBeenCalled();
    await scrollTo(0, 1e5);
    update({ loading: true });
    update({ loading: false, error: 'Offline' });
    await settle();
    expect([onLoadMore.mock.calls.length, texts().at(-1)]).toEqual([1, 'Person 49']);
    update({ error: null, data: people(100) });
    await scrollTo(0, 1e5);
    expect([onLoadMore.mock.calls.length, texts().at(-1)]).toEqual([1, 'Person 99']);
  });
});
