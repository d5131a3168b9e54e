import { Heading, Text } from 'lacquer-ui';
import type { ReactElement, ReactNode } from 'react';
import styles from './studio.module.css';

interface SectionProps {
  title: string;
  hint?: string;
  /** A button beside the title. */
  action?: ReactNode;
  children?: ReactNode;
}

export function Section({ title, hint, action, children }: SectionProps): ReactElement {
  return (
    <section className={styles.section} aria-label={title}>
      <div className={styles.row}>
        <div>
          <Heading level={2} size="sm">
            {title}
          </Heading>
          {hint && (
            <Text size="xs" variant="muted">
              {hint}
            </Text>
          )}
        </div>
        {action}
      </div>
      {children}
    </section>
  );
}
