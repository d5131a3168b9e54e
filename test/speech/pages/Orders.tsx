import { DataTable, type DataTableColumn } from 'lacquer-ui/data-table';

const orders = [
  { customer: 'Brightwater', total: 120 },
  { customer: 'Ito Ceramics', total: 45 },
  { customer: 'Dunmore Tools', total: 300 },
];

const columns: DataTableColumn<(typeof orders)[number]>[] = [
  { accessorKey: 'customer', header: 'Customer' },
  { accessorKey: 'total', header: 'Total' },
];

export default function Orders() {
  return <DataTable aria-label="Orders" data={orders} columns={columns} renderBulkActions={() => null} />;
}
