import { Button, CheckIcon, Pagination, Stack, Text, toast } from 'lacquer-ui';
import type { IssueTableModel } from './use-issue-table.tsx';
import type { IssueStore } from './use-issues.ts';

export function ListFooter({ table, store }: { table: IssueTableModel; store: IssueStore }) {
  const { pageIndex, pageSize } = table.state.pagination;
  const total = table.getRowCount();
  const selected = table.getFilteredSelectedRowModel().rows.map((row) => row.id);
  const range =
    total > 0
      ? `Showing ${pageIndex * pageSize + 1}–${Math.min(total, (pageIndex + 1) * pageSize)} of ${total}`
      : 'No results';

  function markDone() {
    store.update(selected, { status: 'Done' });
    table.resetRowSelection();
    toast.success(`${selected.length === 1 ? selected[0] : `${selected.length} issues`} marked as done`);
  }

  return (
    <Stack direction="row" justify="between" wrap>
      <Stack direction="row" wrap>
        <Button variant="outline" size="sm" disabled={selected.length === 0} focusableWhenDisabled onClick={markDone}>
          <CheckIcon /> Mark as done
        </Button>
        <Text role="status" variant="muted">
          {range}
          {selected.length > 0 && `, ${selected.length} selected`}
        </Text>
      </Stack>
      {total > 0 && (
        <Pagination
          count={table.getPageCount()}
          page={pageIndex + 1}
          onPageChange={(page) => table.setPageIndex(page - 1)}
        />
      )}
    </Stack>
  );
}
