import { Avatar, Badge, Link, Stack, SuccessIcon, Text } from 'lacquer-ui';
import type { MouseEvent } from 'react';
import { CircleIcon, ClockIcon, EyeIcon } from '../shared/icons.tsx';
import type { Issue, Priority, Status } from './data.ts';
import styles from './issues.module.css';
import { issueUrl, useOpenIssue } from './url.ts';

export function TitleLink({ issue }: { issue: Issue }) {
  const [, openIssue] = useOpenIssue();
  function follow(event: MouseEvent) {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    openIssue(issue.id);
  }
  return (
    <Link href={issueUrl(issue.id)} underline="hover" className={styles.title} onClick={follow}>
      {issue.title}
    </Link>
  );
}

const statusLooks = {
  'To do': { Icon: CircleIcon, variant: 'muted' },
  'In progress': { Icon: ClockIcon, variant: 'warning' },
  'In review': { Icon: EyeIcon, variant: 'info' },
  Done: { Icon: SuccessIcon, variant: 'success' },
} as const;

export function StatusLabel({ status }: { status: Status }) {
  const { Icon, variant } = statusLooks[status];
  return (
    <Stack direction="row" gap={2}>
      <Text variant={variant} render={<Stack />}>
        <Icon />
      </Text>
      {status}
    </Stack>
  );
}

const priorityVariants = { Low: 'outline', Medium: 'default', High: 'warning', Urgent: 'destructive' } as const;

export function PriorityBadge({ priority }: { priority: Priority }) {
  return <Badge variant={priorityVariants[priority]}>{priority}</Badge>;
}

export function Person({ name }: { name: string }) {
  return (
    <Stack direction="row" gap={2}>
      <Avatar name={name} size="xs" aria-hidden />
      {name}
    </Stack>
  );
}
