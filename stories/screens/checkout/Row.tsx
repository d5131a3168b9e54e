import { Stack, Text } from 'lacquer-ui';
import type { ReactNode } from 'react';
import styles from './checkout.module.css';

export function Row({
  icon,
  title,
  detail,
  children,
}: {
  icon: ReactNode;
  title: string;
  detail: string;
  children?: ReactNode;
}) {
  return (
    <Stack direction="row" justify="end" wrap>
      <span className={styles.tile}>{icon}</span>
      <div className={styles.rowText}>
        <Text weight="medium">
          <bdi>{title}</bdi>
        </Text>
        <Text variant="muted">
          <bdi>{detail}</bdi>
        </Text>
      </div>
      {children}
    </Stack>
  );
}
