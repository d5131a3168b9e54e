import { Text } from 'lacquer-ui';
import type { ReactNode } from 'react';
import { LayersIcon } from './icons.tsx';
import styles from './screen.module.css';

export function AppBar({ place, children }: { place?: string; children: ReactNode }) {
  return (
    <header className={styles.bar}>
      <span className={styles.mark}>
        <LayersIcon />
      </span>
      <Text weight="semibold" className={place ? undefined : styles.wideOnly}>
        Atlas
      </Text>
      {place && <Text variant="muted">{place}</Text>}
      <div className={styles.barContent}>{children}</div>
    </header>
  );
}
