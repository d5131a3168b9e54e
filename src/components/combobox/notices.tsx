'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { useContext, type ReactElement, type ReactNode } from 'react';
import { innerSlots, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { soleText, wrapText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { leaves } from '../../shared/list/options.js';
import { Spinner } from '../spinner/index.js';
import { DataContext, FamilyContext } from './context.js';
import { useSpokenNotices } from './use-spoken-notices.js';
import parts from '../../shared/list/list-parts.module.css';
import styles from './combobox.module.css';

export interface NoticeProps {
  /** Shown, and announced, when nothing matches. Defaults to the theme's `noResults` message; `null` shows nothing. */
  empty?: ReactNode;
  /**
   * Whether items are on their way. It shows a spinner, and holds back `empty`.
   * @default false
   */
  loading?: boolean;
  /** A line under the list that is announced, such as an error. While `loading` it defaults to the theme's `loading` message. */
  status?: ReactNode;
}

export interface NoticeSlots {
  /** Says that nothing matches. */
  empty: SlotOf<typeof Base.Empty>;
  /** Shows `status`, or that items are loading. */
  status: SlotOf<typeof Base.Status>;
}

const quiet = { 'aria-live': 'off' } as const;

/** What a list says about itself. A screen reader also hears how many items match. */
export function Notices({ empty, loading, status, ...styling }: NoticeProps & SlotStyling<NoticeSlots>): ReactElement {
  const { messages, locale } = useTheme();
  const { hasItems } = useContext(DataContext);
  const inner = innerSlots(useContext(FamilyContext).name, styling);
  const noResults = empty === undefined ? (messages.noResults ?? 'No results') : empty;
  const count = leaves(Base.useFilteredItems()).length;
  const { resultCount = (text) => `${text} ${count === 1 ? 'result' : 'results'}` } = messages;
  const [emptyRef, statusRef] = useSpokenNotices(count > 0 ? resultCount(count.toLocaleString(locale), count) : '');
  return (
    <>
      <Base.Empty {...inner('empty', parts.empty, quiet, { ref: emptyRef })}>
        {hasItems && !loading && !status ? soleText(noResults) : null}
      </Base.Empty>
      <Base.Status {...inner('status', styles.status, quiet, { ref: statusRef })}>
        {loading && <Spinner size="sm" aria-hidden />}
        {wrapText(status || (loading ? (messages.loading ?? 'Loading') : null))}
      </Base.Status>
    </>
  );
}
