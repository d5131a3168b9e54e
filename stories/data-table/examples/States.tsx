import { Toggle, ToggleGroup } from 'lacquer-ui';
import { DataTable, type DataTableColumn } from 'lacquer-ui/data-table';
import { useState } from 'react';
import { orders, type Order } from './orders';

const columns: DataTableColumn<Order>[] = [
  { accessorKey: 'id', header: 'Order' },
  { accessorKey: 'customer', header: 'Customer' },
];

export default function States() {
  const [state, setState] = useState('Loading');
  return (
    <DataTable
      aria-label="Orders"
      data={state === 'Loaded' ? orders : undefined}
      columns={columns}
      loading={state === 'Loading'}
      error={state === 'Failed' && 'The orders could not be loaded.'}
      onRetry={() => setState('Loaded')}
      empty="No orders yet"
      initialState={{ pagination: { pageIndex: 0, pageSize: 5 } }}
      withColumnMenu={false}
      toolbar={
        <ToggleGroup aria-label="State" value={[state]} onValueChange={([next]) => setState(next ?? state)}>
          {['Loading', 'Loaded', 'Empty', 'Failed'].map((name) => (
            <Toggle key={name} value={name} size="sm">
              {name}
            </Toggle>
          ))}
        </ToggleGroup>
      }
    />
  );
}
