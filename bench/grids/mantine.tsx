import { MantineProvider } from '@mantine/core';
import '@mantine/core/styles.css';
import { DataTable, type DataTableSortStatus } from 'mantine-datatable';
import 'mantine-datatable/styles.css';
import { useMemo, useState } from 'react';
import { fields, type Grid, type Item } from './grid.ts';

const columns = fields.map((field) => ({ accessor: field, title: field, width: 120, sortable: true }));

// It leaves sorting to the app.
function Page({ rows }: { rows: Item[] }) {
  const [sort, setSort] = useState<DataTableSortStatus<Item>>({ columnAccessor: 'id', direction: 'asc' });
  const [selected, setSelected] = useState<Item[]>([]);
  const key = sort.columnAccessor;
  const records = useMemo(() => rows.toSorted((a, b) => (a[key] < b[key] ? -1 : Number(a[key] > b[key]))), [rows, key]);
  return (
    <DataTable
      records={records}
      columns={columns}
      sortStatus={sort}
      onSortStatusChange={setSort}
      selectedRecords={selected}
      onSelectedRecordsChange={setSelected}
      totalRecords={rows.length}
      recordsPerPage={rows.length}
      page={1}
      onPageChange={() => {}}
    />
  );
}

export default {
  render: (rows) => (
    <MantineProvider>
      <Page rows={rows} />
    </MantineProvider>
  ),
  sortButton: 'th[data-accessor=name]',
  checkbox: 'tbody input',
} satisfies Grid;
