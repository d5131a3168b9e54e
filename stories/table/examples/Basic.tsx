import {
  Badge,
  Table,
  TableBody,
  TableCaption,
  TableCell,
  TableFooter,
  TableHead,
  TableHeader,
  TableRow,
} from 'lacquer-ui';
import { euros, invoices } from './invoices';

const rows = invoices.slice(0, 4);

export default function Basic() {
  return (
    <Table>
      <TableCaption>Invoices in April</TableCaption>
      <TableHeader>
        <TableRow>
          <TableHead>Invoice</TableHead>
          <TableHead>Customer</TableHead>
          <TableHead>Status</TableHead>
          <TableHead numeric>Amount</TableHead>
        </TableRow>
      </TableHeader>
      <TableBody>
        {rows.map(({ id, customer, paid, amount }) => (
          <TableRow key={id} selected={id === 'INV-1043'}>
            <TableHead scope="row">{id}</TableHead>
            <TableCell>{customer}</TableCell>
            <TableCell>
              <Badge variant={paid ? 'success' : 'warning'}>{paid ? 'Paid' : 'Due'}</Badge>
            </TableCell>
            <TableCell numeric>{euros.format(amount)}</TableCell>
          </TableRow>
        ))}
      </TableBody>
      <TableFooter>
        <TableRow>
          <TableHead scope="row" colSpan={3}>
            Total
          </TableHead>
          <TableCell numeric>{euros.format(rows.reduce((sum, row) => sum + row.amount, 0))}</TableCell>
        </TableRow>
      </TableFooter>
    </Table>
  );
}
