import { forwardRef, type ReactNode, type ReactElement, type MouseEvent } from 'react';
import { Element, useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import type { ThemeMessages } from '../../core/messages.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { localeText } from '../../shared/text/locale-text.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { ChevronLeftIcon, ChevronRightIcon, MoreIcon } from '../icons/index.js';
import type { LinkSlot } from '../link/family.js';
import { pageRange } from './range.js';
import styles from './pagination.module.css';

interface PaginationSlots {
  /** Each numbered page: a link if there is `getHref`, else a button. Pass a router's link as its `render`. */
  page: LinkSlot;
  /** The step to the page before. */
  previous: LinkSlot;
  /** The step to the page after. */
  next: LinkSlot;
  /** Stands for the pages that are left out. */
  ellipsis: ElementSlot<'span'>;
}

export interface PaginationProps extends ElementProps<'nav'>, SlotStyling<PaginationSlots> {
  /** How many pages there are. */
  count: number;
  /** The current page, from 1. */
  page: number;
  /** Called with the page that was chosen. */
  onPageChange?: (page: number, event: MouseEvent) => void;
  /** Gives each page's address, and so makes the pages links. */
  getHref?: (page: number) => string;
  /**
   * How many pages show at either side of the current one.
   * @default 1
   */
  siblings?: number;
  /** Replaces the theme's strings for this one. */
  messages?: Pick<ThemeMessages, 'pagination' | 'previousPage' | 'nextPage' | 'page'>;
}

/** Moves between the pages of a long list. It keeps no state: give it `page`. */
export const Pagination = forwardRef<HTMLElement, PaginationProps>(function Pagination(
  { count: given, page, onPageChange, getHref, siblings = 1, messages, classNames, slotProps, ...props },
  ref,
) {
  const theme = useTheme();
  const text = { ...theme.messages, ...messages };
  const inner = innerSlots('pagination', { classNames, slotProps });
  // Either may be missing while a list loads, and a total divided by a page's size may have a fraction.
  const count = Math.ceil(given) || 0;
  const current = Math.max(1, Math.min(Math.trunc(page) || 1, count));

  function item(name: 'page' | 'previous' | 'next', target: number, label: string, children: ReactNode): ReactElement {
    const isCurrent = name === 'page' && target === current;
    // A step that runs out stays focusable, or the keyboard would lose its place.
    const disabled = target < 1 || target > count;
    const own = {
      ...localeText,
      'aria-label': label,
      'aria-current': isCurrent ? 'page' : undefined,
      ...(disabled
        ? { 'aria-disabled': true, 'data-disabled': '', tabIndex: 0, role: getHref && 'link' }
        : { href: getHref?.(target) }),
      onClick: onPageChange && !disabled && !isCurrent ? (event: MouseEvent) => onPageChange(target, event) : undefined,
      children,
    };
    const merged = inner(name, styles.item, buttonLook(isCurrent ? 'default' : 'ghost', 'sm'), own);
    // A router's link cannot do without an address.
    return (
      <Element
        key={name === 'page' ? target : name}
        tag={getHref ? 'a' : 'button'}
        props={disabled && getHref ? { ...merged, render: undefined } : merged}
      />
    );
  }

  const pages = pageRange(current, count, siblings).map((target, index) => {
    if (target === null) {
      const own = { 'aria-hidden': true, children: <MoreIcon /> };
      return <Element key={`gap${index}`} tag="span" props={inner('ellipsis', styles.ellipsis, own)} />;
    }
    // Without a locale, the server and the browser might each choose their own.
    const number = theme.locale ? target.toLocaleString(theme.locale, { useGrouping: false }) : String(target);
    return item('page', target, text.page?.(number) ?? `Page ${number}`, number);
  });
  const children = [
    item('previous', current - 1, text.previousPage ?? 'Previous page', <ChevronLeftIcon className={styles.chevron} />),
    ...pages,
    item('next', current + 1, text.nextPage ?? 'Next page', <ChevronRightIcon className={styles.chevron} />),
  ];
  return useElement(
    'nav',
    slot('pagination-root', styles.root, { 'aria-label': text.pagination ?? 'Pagination' }, props, { children, ref }),
  );
});
