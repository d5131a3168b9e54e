import { Button } from 'lacquer-ui';
import { DataTable, toCsv, type DataTableColumn } from 'lacquer-ui/data-table';
import { useState } from 'react';
import { makeOrders, type Order } from './orders';

const columns: DataTableColumn<Order>[] = [
  { accessorKey: 'id', header: 'Order', size: 110 },
  { accessorKey: 'customer', header: 'Customer', size: 240 },
  { accessorKey: 'status', header: 'Status', size: 160 },
  { accessorKey: 'placed', header: 'Placed', size: 200 },
  { accessorKey: 'total', header: 'Total', size: 120, meta: { numeric: true } },
];

function download(csv: string) {
  const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: 'orders.csv' }).click();
  URL.revokeObjectURL(href);
}

export default function Virtualized() {
  const [data] = useState(() => makeOrders(2000));
  return (
    <DataTable
      aria-label="Orders"
      virtualized
      data={data}
      columns={columns}
      initialState={{ columnPinning: { start: ['id'], end: [] } }}
      toolbar={(table) => (
        <Button variant="outline" size="sm" onClick={() => download(toCsv(table))}>
          Export
        </Button>
      )}
    />
  );
}
