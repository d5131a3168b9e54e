import type { RowData } from '@tanstack/react-table';
import type { ReactNode } from 'react';
import type { ElementSlot } from '../../core/element.js';
import type { LinkSlot } from '../link/family.js';
import type { TableRowProps } from '../table/index.js';
import type { LoadMoreProps } from './load-more.js';

export interface ContentSlots {
  /** The frame, which scrolls. */
  container: ElementSlot<'div'>;
  /** Each row's link, given `getRowHref`. Pass a router's link as its `render`. */
  rowLink: LinkSlot<{ href: string }>;
}

/** What `DataTable` and `DataTableContent` both take. */
export interface ContentOptions<Data extends RowData> extends LoadMoreProps {
  /**
   * Draws only the rows in view, in a frame of height `--data-table-height` that grows with its parent.
   * @default false
   */
  virtualized?: boolean;
  /** Keeps the header in view while the rows scroll. A virtualized table does so by default. */
  stickyHeader?: boolean;
  /**
   * Shows placeholders if there are no rows yet, and marks the rows as busy if there are.
   * @default false
   */
  loading?: boolean;
  /** Why the rows could not be loaded. `true` or an `Error` shows the message `unknownError`. */
  error?: ReactNode | Error;
  /** Adds a "Try again" button to the error. */
  onRetry?: () => void;
  /** Shown when there are no rows and no filter. */
  empty?: ReactNode;
  /** Shown when no row matches the search and filters. */
  noResults?: ReactNode;
  /** Makes a row a link. A row with no address stays plain. */
  getRowHref?: (row: Data) => string | undefined;
  /** More props for a row's element, such as a class or a handler. */
  getRowProps?: (row: Data) => TableRowProps | undefined;
  /** What an expanded row shows beneath it. With your own instance, also give that `getRowCanExpand`. */
  renderDetail?: (row: Data) => ReactNode;
  /** The items of a row's menu. All rows share one menu, so this is called only for the open one. */
  renderRowMenu?: (row: Data) => ReactNode;
}
