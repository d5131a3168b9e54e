import { Button } from 'lacquer-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import styles from './studio.module.css';

const pageSize = 40;

interface PagedProps<Item> {
  items: readonly Item[];
  children: (shown: readonly Item[]) => ReactNode;
}

/** Draws the start of a long list, and more on request. */
export function Paged<Item>({ items, children }: PagedProps<Item>): ReactElement {
  const [limit, setLimit] = useState(pageSize);
  const left = items.length - limit;
  return (
    <>
      {children(items.slice(0, limit))}
      {items.length > pageSize && (
        <Button
          variant="ghost"
          size="sm"
          className={styles.more}
          disabled={left <= 0}
          focusableWhenDisabled
          onClick={() => setLimit(limit + pageSize * 2)}
        >
          {left > 0 ? `Show more (${left} left)` : `All ${items.length} are shown`}
        </Button>
      )}
    </>
  );
}
