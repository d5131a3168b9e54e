import {
  columnFilteringFeature,
  createColumnHelper,
  createFilteredRowModel,
  createPaginatedRowModel,
  createSortedRowModel,
  filterFn_includesString,
  globalFilteringFeature,
  rowPaginationFeature,
  rowSelectionFeature,
  rowSortingFeature,
  sortFn_alphanumeric,
  sortFn_datetime,
  sortFn_text,
  tableFeatures,
  useTable,
  type Row,
} from '@tanstack/react-table';
import { Text } from 'lacquer-ui';
import { useEffect } from 'react';
import { Person, PriorityBadge, StatusLabel, TitleLink } from './cells.tsx';
import { formatDay, priorities, statuses, type Issue } from './data.ts';

const features = tableFeatures({
  columnFilteringFeature,
  globalFilteringFeature,
  rowSortingFeature,
  rowPaginationFeature,
  rowSelectionFeature,
  filteredRowModel: createFilteredRowModel(),
  sortedRowModel: createSortedRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
  filterFns: { includesString: filterFn_includesString },
  sortFns: { alphanumeric: sortFn_alphanumeric, datetime: sortFn_datetime, text: sortFn_text },
});

type IssueRow = Row<typeof features, Issue>;

const oneOf = (row: IssueRow, id: string, chosen: string[]) => chosen.includes(row.getValue(id));

const inOrder = (order: readonly string[]) => (a: IssueRow, b: IssueRow, id: string) =>
  order.indexOf(a.getValue(id)) - order.indexOf(b.getValue(id));

const muted = (text: string) => <Text variant="muted">{text}</Text>;

const helper = createColumnHelper<typeof features, Issue>();

const columns = helper.columns([
  helper.accessor('id', { header: 'ID', sortFn: 'alphanumeric', cell: ({ getValue }) => muted(getValue()) }),
  helper.accessor('title', { header: 'Title', cell: ({ row }) => <TitleLink issue={row.original} /> }),
  helper.accessor('status', {
    header: 'Status',
    filterFn: oneOf,
    sortFn: inOrder(statuses),
    cell: ({ getValue }) => <StatusLabel status={getValue()} />,
  }),
  helper.accessor('priority', {
    header: 'Priority',
    filterFn: oneOf,
    sortFn: inOrder(priorities),
    sortDescFirst: true,
    cell: ({ getValue }) => <PriorityBadge priority={getValue()} />,
  }),
  helper.accessor('assignee', {
    header: 'Assignee',
    filterFn: oneOf,
    cell: ({ getValue }) => <Person name={getValue()} />,
  }),
  helper.accessor('created', { header: 'Created', cell: ({ getValue }) => muted(formatDay(getValue())) }),
]);

export function useIssueTable(data: Issue[]) {
  const table = useTable({
    features,
    columns,
    data,
    getRowId: (issue) => issue.id,
    globalFilterFn: 'includesString',
    enableMultiSort: false,
    enableSortingRemoval: false,
    // Editing an issue must not turn the page.
    autoResetPageIndex: false,
    initialState: { sorting: [{ id: 'id', desc: true }], pagination: { pageIndex: 0, pageSize: 10 } },
  });

  const lastPage = Math.max(0, table.getPageCount() - 1);
  useEffect(() => {
    if (table.state.pagination.pageIndex > lastPage) table.setPageIndex(lastPage);
  });

  return table;
}

export type IssueTableModel = ReturnType<typeof useIssueTable>;

export function clearFilters(table: IssueTableModel) {
  table.setGlobalFilter('');
  table.setColumnFilters([]);
  table.firstPage();
}
