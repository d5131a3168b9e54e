import { Avatar, Badge, Stack, SuccessIcon, Text } from 'lacquer-ui';
import { facetFilter, type DataTableColumn } from 'lacquer-ui/data-table';
import { CircleIcon, ClockIcon, EyeIcon } from '../shared/icons.tsx';
import { formatDay, priorities, statuses, type Issue } from './data.ts';

const statusIcons = {
  'To do': <Text variant="muted" size="md" render={<CircleIcon />} />,
  'In progress': <Text variant="warning" size="md" render={<ClockIcon />} />,
  'In review': <Text variant="info" size="md" render={<EyeIcon />} />,
  Done: <Text variant="success" size="md" render={<SuccessIcon />} />,
};

const priorityVariants = { Low: 'outline', Medium: 'default', High: 'warning', Urgent: 'destructive' } as const;

/** Sorts and lists a column's values in this order, and not by the alphabet. */
const ranked = (order: readonly string[]): Pick<DataTableColumn<Issue>, 'filterFn' | 'sortFn'> => ({
  filterFn: facetFilter({ items: order.map((value) => ({ value })) }),
  sortFn: (a, b, id) => order.indexOf(a.getValue(id)) - order.indexOf(b.getValue(id)),
});

export const columns: DataTableColumn<Issue>[] = [
  { accessorKey: 'id', header: 'ID', size: 88, cell: ({ row }) => <Text variant="muted">{row.original.id}</Text> },
  { accessorKey: 'title', header: 'Title', minSize: 200, enableHiding: false, meta: { primary: true } },
  {
    accessorKey: 'status',
    header: 'Status',
    size: 126,
    ...ranked(statuses),
    cell: ({ row: { original } }) => (
      <Stack direction="row" gap={2}>
        {statusIcons[original.status]} {original.status}
      </Stack>
    ),
  },
  {
    accessorKey: 'priority',
    header: 'Priority',
    size: 96,
    ...ranked(priorities),
    sortDescFirst: true,
    cell: ({ row: { original } }) => <Badge variant={priorityVariants[original.priority]}>{original.priority}</Badge>,
  },
  {
    accessorKey: 'assignee',
    header: 'Assignee',
    size: 148,
    filterFn: facetFilter(),
    cell: ({ row: { original } }) => (
      <Stack direction="row" gap={2}>
        <Avatar name={original.assignee} size="xs" aria-hidden /> {original.assignee}
      </Stack>
    ),
  },
  { accessorKey: 'created', header: 'Created', size: 100, cell: ({ row }) => formatDay(row.original.created) },
];
