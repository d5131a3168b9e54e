import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow, TableSortButton } from 'lacquer-ui';
import { useState } from 'react';
import { euros, invoices } from './invoices';

type Column = 'customer' | 'amount';

export default function StickyAndSortable() {
  const [order, setOrder] = useState({ by: 'amount' as Column, rising: false });
  const rows = [...invoices].sort((a, b) => (a[order.by] > b[order.by] === order.rising ? 1 : -1));

  const heading = (by: Column, label: string) => (
    <TableHead numeric={by === 'amount'} sort={order.by === by && (order.rising ? 'ascending' : 'descending')}>
      <TableSortButton onClick={() => setOrder({ by, rising: order.by !== by || !order.rising })}>
        {label}
      </TableSortButton>
    </TableHead>
  );

  return (
    <Table
      stickyHeader
      aria-label="Invoices"
      slotProps={{ container: { style: { width: '28rem', maxHeight: '16rem' } } }}
    >
      <TableHeader>
        <TableRow>
          <TableHead>Invoice</TableHead>
          {heading('customer', 'Customer')}
          {heading('amount', 'Amount')}
        </TableRow>
      </TableHeader>
      <TableBody>
        {rows.map(({ id, customer, amount }) => (
          <TableRow key={id}>
            <TableCell>{id}</TableCell>
            <TableCell>{customer}</TableCell>
            <TableCell numeric>{euros.format(amount)}</TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
