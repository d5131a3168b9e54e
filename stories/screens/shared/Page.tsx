import { Heading, Stack, Text } from 'lacquer-ui';
import type { ReactNode } from 'react';
import styles from './screen.module.css';

interface PageProps {
  title: string;
  summary: string;
  action?: ReactNode;
  children: ReactNode;
}

export function Page({ title, summary, action, children }: PageProps) {
  return (
    <main className={styles.page}>
      <Stack direction="row" justify="between" wrap>
        <Stack gap={1}>
          <Heading level={1}>{title}</Heading>
          <Text variant="muted">{summary}</Text>
        </Stack>
        {action}
      </Stack>
      {children}
    </main>
  );
}
