import type { ReactNode } from 'react';
import styles from './screen.module.css';

/** Fields side by side, for as long as they fit. */
export function Columns({ children }: { children: ReactNode }) {
  return <div className={styles.columns}>{children}</div>;
}
