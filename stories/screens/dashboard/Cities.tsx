import { Button, Sparkline } from 'lacquer-ui';
import { DataTable, toCsv, type DataTableColumn, type DataTableInstance } from 'lacquer-ui/data-table';
import { DownloadIcon } from '../shared/icons.tsx';
import shared from '../shared/screen.module.css';
import { Change } from './Change.tsx';
import type { City } from './report.ts';

const figure = { size: 100, sortDescFirst: true, enableGlobalFilter: false, meta: { numeric: true } };

const columns: DataTableColumn<City>[] = [
  { accessorKey: 'id', header: 'City' },
  { id: 'trend', header: 'Trend', size: 110, cell: ({ row }) => <Sparkline data={row.original.trend} /> },
  { accessorKey: 'total', header: 'Routes', ...figure },
  { accessorKey: 'change', header: 'Change', ...figure, cell: ({ row }) => <Change by={row.original.change} /> },
];

function download(table: DataTableInstance<City>) {
  const csv = toCsv(table, { getValue: (city, id) => (id === 'change' ? Number(city.change.toFixed(3)) : undefined) });
  const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: 'cities.csv' }).click();
  URL.revokeObjectURL(href);
}

export function Cities({ cities }: { cities: City[] }) {
  return (
    <DataTable
      aria-label="Top cities"
      data={cities}
      columns={columns}
      initialState={{ sorting: [{ id: 'total', desc: true }], pagination: { pageIndex: 0, pageSize: 5 } }}
      options={{ enableColumnResizing: false }}
      withColumnMenu={false}
      toolbar={(table) => (
        <Button variant="outline" size="sm" className={shared.end} onClick={() => download(table)}>
          <DownloadIcon /> Export
        </Button>
      )}
    />
  );
}
