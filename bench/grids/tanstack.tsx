import * as T from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { fields, type Grid, type Item } from './grid.ts';

// Only the features that the three steps need, with TanStack's default sort and search.
const features = T.tableFeatures({
  rowSortingFeature: T.rowSortingFeature,
  columnFilteringFeature: T.columnFilteringFeature,
  globalFilteringFeature: T.globalFilteringFeature,
  sortedRowModel: T.createSortedRowModel(),
  filteredRowModel: T.createFilteredRowModel(),
  sortFns: { alphanumeric: T.sortFn_alphanumeric, text: T.sortFn_text },
});
const columns = fields.map((field) => ({ accessorKey: field, header: field }));
const getRowId = (row: Item): string => String(row.id);

let search: (text: string) => void;

function Bare({ data }: { data: Item[] }) {
  const table = T.useTable({ features, data, columns, getRowId });
  search = table.setGlobalFilter;
  const { rows } = table.getRowModel();
  const frame = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => frame.current,
    estimateSize: () => 40,
    overscan: 5,
  });
  const items = virtualizer.getVirtualItems();
  return (
    <div ref={frame} style={{ height: 480, overflow: 'auto' }}>
      <table style={{ width: 1200, tableLayout: 'fixed', borderSpacing: 0 }}>
        <thead>
          <tr>
            {table.getFlatHeaders().map((header) => (
              <th key={header.id} id={header.id} onClick={header.column.getToggleSortingHandler()}>
                <table.FlexRender header={header} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr style={{ height: items[0]?.start }} />
          {items.map(({ index }) => (
            <tr key={rows[index].id} ref={virtualizer.measureElement} data-index={index} style={{ height: 40 }}>
              {rows[index].getAllCells().map((cell) => (
                <td key={cell.id}>
                  <table.FlexRender cell={cell} />
                </td>
              ))}
            </tr>
          ))}
          <tr style={{ height: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0) }} />
        </tbody>
      </table>
    </div>
  );
}

export default {
  render: (rows) => <Bare data={rows} />,
  sortButton: 'th#name',
  search: (text) => search(text),
} satisfies Grid;
