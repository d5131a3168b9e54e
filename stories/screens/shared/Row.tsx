import { Item, ItemActions, ItemContent, ItemDescription, ItemMedia, ItemTitle } from 'lacquer-ui';
import type { ReactNode } from 'react';
import styles from './screen.module.css';

interface RowProps {
  media?: ReactNode;
  title: ReactNode;
  detail: ReactNode;
  children?: ReactNode;
}

/** An `Item` in a card. */
export function Row({ media, title, detail, children }: RowProps) {
  return (
    <Item className={styles.flush}>
      {media && <ItemMedia>{media}</ItemMedia>}
      <ItemContent>
        <ItemTitle>
          <bdi>{title}</bdi>
        </ItemTitle>
        <ItemDescription>
          <bdi>{detail}</bdi>
        </ItemDescription>
      </ItemContent>
      {children && <ItemActions>{children}</ItemActions>}
    </Item>
  );
}
