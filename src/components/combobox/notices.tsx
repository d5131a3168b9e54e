'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { useContext, type ReactElement, type ReactNode } from 'react';
import { innerSlots, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { soleText, wrapText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { Spinner } from '../spinner/index.js';
import { DataContext, FamilyContext } from './context.js';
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

/** What a list says about itself. Both are live regions, so they stay mounted while they have nothing to say. */
export function Notices({ empty, loading, status, ...styling }: NoticeProps & SlotStyling<NoticeSlots>): ReactElement {
  const { messages } = useTheme();
  const { hasItems } = useContext(DataContext);
  const inner = innerSlots(useContext(FamilyContext).name, styling);
  const noResults = empty === undefined ? (messages.noResults ?? 'No results') : empty;
  return (
    <>
      <Base.Empty {...inner('empty', parts.empty)}>
        {hasItems && !loading && !status ? soleText(noResults) : null}
      </Base.Empty>
      <Base.Status {...inner('status', styles.status)}>
        {loading && <Spinner size="sm" aria-hidden />}
        {wrapText(status || (loading ? (messages.loading ?? 'Loading') : null))}
      </Base.Status>
    </>
  );
}
