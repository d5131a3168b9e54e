import { ConfirmProvider, Toaster } from 'lacquer-ui';
import type { ReactNode } from 'react';
import styles from './screen.module.css';

/** What an app has once, at its root. */
export function Screen({ children }: { children: ReactNode }) {
  return (
    <ConfirmProvider>
      <div className={styles.screen}>{children}</div>
      <Toaster />
    </ConfirmProvider>
  );
}
