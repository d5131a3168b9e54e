import { Button, Heading, Stack } from 'lacquer-ui';
import {
  DataTableContent,
  DataTablePagination,
  DataTableSearch,
  DataTableSelectionBar,
  DataTableToolbar,
  useDataTable,
  type DataTableColumn,
} from 'lacquer-ui/data-table';
import { orders, type Order } from './orders';

const data = orders.slice(0, 6).map((order) => ({ ...order, parts: [{ ...order, id: `${order.id}a` }] }));

const columns: DataTableColumn<Order>[] = [
  { accessorKey: 'id', header: 'Order', footer: 'All orders' },
  {
    accessorKey: 'total',
    header: 'Total',
    meta: { numeric: true },
    footer: ({ table }) =>
      table
        .getFilteredRowModel()
        .rows.reduce((sum, row) => sum + row.original.total, 0)
        .toLocaleString('en'),
  },
];

export default function Composed() {
  const table = useDataTable<Order>({
    data,
    columns,
    paging: 'more',
    enableRowSelection: true,
    getSubRows: (order) => order.parts,
    initialState: {
      pagination: { pageIndex: 0, pageSize: 3 },
      expanded: { 'A-1001': true },
      rowSelection: { 'A-1002': true, 'A-1002a': true },
    },
  });
  return (
    <Stack style={{ width: '100%' }}>
      <DataTableToolbar style={{ justifyContent: 'space-between' }}>
        <Heading id="shipments">Shipments</Heading>
        <DataTableSearch table={table} />
      </DataTableToolbar>
      <DataTableContent table={table} aria-labelledby="shipments" renderDetail={(order) => `For ${order.customer}`} />
      <DataTablePagination table={table} />
      <DataTableSelectionBar table={table}>
        <Button size="sm">Print labels</Button>
      </DataTableSelectionBar>
    </Stack>
  );
}
