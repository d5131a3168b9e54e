import { Badge, Button, MenuItem, toast, Toaster } from 'lacquer-ui';
import {
  DataTable,
  dateRangeFilter,
  facetFilter,
  numberRangeFilter,
  type DataTableColumn,
} from 'lacquer-ui/data-table';
import { DatePicker } from 'lacquer-ui/date';
import { orders, type Order } from './orders';

const tones = { Paid: 'success', Open: 'default', Overdue: 'destructive' } as const;

const columns: DataTableColumn<Order>[] = [
  { accessorKey: 'id', header: 'Order', size: 100 },
  { accessorKey: 'customer', header: 'Customer' },
  {
    accessorKey: 'status',
    header: 'Status',
    size: 110,
    filterFn: facetFilter(),
    cell: ({ row }) => <Badge variant={tones[row.original.status]}>{row.original.status}</Badge>,
  },
  { accessorKey: 'placed', header: 'Placed', size: 130, filterFn: dateRangeFilter({ field: DatePicker }) },
  { accessorKey: 'total', header: 'Total', size: 100, filterFn: numberRangeFilter(), meta: { numeric: true } },
];

export default function Basic() {
  return (
    <>
      <DataTable
        aria-label="Orders"
        data={orders}
        columns={columns}
        initialState={{ pagination: { pageIndex: 0, pageSize: 5 } }}
        renderRowMenu={(order) => <MenuItem onClick={() => toast(`Sent ${order.id}`)}>Send a reminder</MenuItem>}
        renderBulkActions={({ count, clear }) => (
          <Button
            size="sm"
            onClick={() => {
              toast(`Archived ${count}`);
              clear();
            }}
          >
            Archive
          </Button>
        )}
      />
      <Toaster />
    </>
  );
}
