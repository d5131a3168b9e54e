import {
  Button,
  Checkbox,
  MenuTrigger,
  MoreIcon,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableHeader,
  TableRow,
  TableSortButton,
  VisuallyHidden,
} from 'lacquer-ui';
import styles from './issues.module.css';
import type { RowMenuHandle } from './RowMenu.tsx';
import type { IssueTableModel } from './use-issue-table.tsx';

const orders = { asc: 'ascending', desc: 'descending' } as const;

export function IssueTable({ table, menu }: { table: IssueTableModel; menu: RowMenuHandle }) {
  const allSelected = table.getIsAllPageRowsSelected();
  return (
    <Table aria-label="Issues" className={styles.table}>
      <TableHeader>
        <TableRow>
          <TableHead className={styles.narrow}>
            <Checkbox
              aria-label="Select all on this page"
              checked={allSelected}
              indeterminate={!allSelected && table.getIsSomePageRowsSelected()}
              onCheckedChange={(checked) => table.toggleAllPageRowsSelected(checked)}
            />
          </TableHead>
          {table.getFlatHeaders().map((header) => {
            const order = header.column.getIsSorted();
            function sort() {
              header.column.toggleSorting();
              table.firstPage();
            }
            return (
              <TableHead
                key={header.id}
                sort={order && orders[order]}
                className={header.id === 'title' ? styles.wide : undefined}
              >
                <TableSortButton onClick={sort}>
                  <table.FlexRender header={header} />
                </TableSortButton>
              </TableHead>
            );
          })}
          <TableHead className={styles.narrow}>
            <VisuallyHidden>Actions</VisuallyHidden>
          </TableHead>
        </TableRow>
      </TableHeader>
      <TableBody>
        {table.getRowModel().rows.map((row) => (
          <TableRow key={row.id} selected={row.getIsSelected()}>
            <TableCell>
              <Checkbox
                aria-label={`Select ${row.id}`}
                checked={row.getIsSelected()}
                onCheckedChange={(checked) => row.toggleSelected(checked)}
              />
            </TableCell>
            {row.getAllCells().map((cell) => (
              <TableCell key={cell.id}>
                <table.FlexRender cell={cell} />
              </TableCell>
            ))}
            <TableCell>
              <MenuTrigger
                handle={menu}
                payload={row.id}
                aria-label={`Actions for ${row.id}`}
                render={<Button variant="ghost" size="icon-sm" />}
              >
                <MoreIcon />
              </MenuTrigger>
            </TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
