import { DataTable } from 'lacquer-ui/data-table';
import { fields, type Grid } from './grid.ts';

const columns = fields.map((field) => ({ accessorKey: field, header: field, size: 120 }));

let search: (text: string) => void;

export default {
  render: (rows, virtual) => (
    <DataTable
      data={rows}
      columns={columns}
      virtualized={virtual}
      enableRowSelection={!virtual}
      initialState={{ pagination: { pageIndex: 0, pageSize: rows.length } }}
      toolbar={(table) => void (search = table.setGlobalFilter)}
    />
  ),
  sortButton: 'th[data-column=name] button',
  checkbox: 'tbody [role=checkbox]',
  search: (text) => search(text),
} satisfies Grid;
