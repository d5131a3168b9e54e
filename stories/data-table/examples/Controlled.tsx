import { DataTable, facetFilter, type DataTableColumn, type DataTableState } from 'lacquer-ui/data-table';
import { useSyncExternalStore } from 'react';
import { orders, type Order } from './orders';

const columns: DataTableColumn<Order>[] = [
  { accessorKey: 'id', header: 'Order' },
  { accessorKey: 'customer', header: 'Customer' },
  { accessorKey: 'status', header: 'Status', filterFn: facetFilter() },
];

function read(params: URLSearchParams): Partial<DataTableState> {
  return {
    globalFilter: params.get('q') ?? '',
    sorting: params.getAll('sort').map((id) => ({ id: id.replace(/^-/, ''), desc: id.startsWith('-') })),
    columnFilters: params.has('status') ? [{ id: 'status', value: params.getAll('status') }] : [],
    pagination: { pageIndex: Number(params.get('page') ?? 1) - 1, pageSize: 5 },
  };
}

function write({ globalFilter, sorting, columnFilters, pagination }: DataTableState) {
  const url = new URL(location.href);
  const set = (name: string, values: string[]) => {
    url.searchParams.delete(name);
    for (const value of values) url.searchParams.append(name, value);
  };
  set('q', globalFilter ? [globalFilter] : []);
  set(
    'sort',
    sorting.map(({ id, desc }) => (desc ? `-${id}` : id)),
  );
  set(
    'status',
    columnFilters.flatMap(({ value }) => value as string[]),
  );
  set('page', pagination.pageIndex ? [String(pagination.pageIndex + 1)] : []);
  if (url.href === location.href) return;
  history.replaceState(history.state, '', url);
  dispatchEvent(new PopStateEvent('popstate'));
}

function subscribe(onChange: () => void) {
  addEventListener('popstate', onChange);
  return () => removeEventListener('popstate', onChange);
}

export default function Controlled() {
  // With a router, its `useSearchParams` takes the place of this.
  const search = useSyncExternalStore(
    subscribe,
    () => location.search,
    () => '',
  );
  return (
    <DataTable
      aria-label="Orders"
      data={orders}
      columns={columns}
      state={read(new URLSearchParams(search))}
      onStateChange={write}
      getRowHref={(order) => `#${order.id}`}
      slotProps={{ pagination: { pageSizes: [] } }}
    />
  );
}
