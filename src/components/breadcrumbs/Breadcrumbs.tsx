import { forwardRef } from 'react';
import { useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import styles from './breadcrumbs.module.css';

interface BreadcrumbsSlots {
  /** The ordered list. */
  list: ElementSlot<'ol'>;
}

export interface BreadcrumbsProps extends ElementProps<'nav'>, SlotStyling<BreadcrumbsSlots> {}

/** The trail from the top of a site to this page. `aria-label` defaults to the theme's `breadcrumbs` message. */
export const Breadcrumbs = forwardRef<HTMLElement, BreadcrumbsProps>(function Breadcrumbs(
  { classNames, slotProps, children, ...props },
  ref,
) {
  const { breadcrumbs = 'Breadcrumbs' } = useTheme().messages;
  const inner = innerSlots('breadcrumbs', { classNames, slotProps });
  const list = useElement('ol', inner('list', styles.list, { children }));
  return useElement(
    'nav',
    slot('breadcrumbs-root', styles.root, { 'aria-label': breadcrumbs, children: list }, props, { ref }),
  );
});

interface BreadcrumbsItemSlots {
  /** The list item, which draws the separator. */
  step: ElementSlot<'li'>;
}

export interface BreadcrumbsItemProps
  extends ElementProps<'a', { current: boolean }>, SlotStyling<BreadcrumbsItemSlots> {
  /**
   * Marks the page that is showing. It needs no `href`.
   * @default false
   */
  current?: boolean;
}

/** One step of the trail. Pass a router's link as `render`. */
export const BreadcrumbsItem = forwardRef<HTMLAnchorElement, BreadcrumbsItemProps>(function BreadcrumbsItem(
  { current = false, classNames, slotProps, ...props },
  ref,
) {
  const inner = innerSlots('breadcrumbs', { classNames, slotProps });
  const own = { 'aria-current': current ? 'page' : undefined };
  const link = useElement('a', slot('breadcrumbs-item', styles.item, own, props, { ref }), { current });
  return useElement('li', inner('step', styles.step, { hidden: props.hidden, children: link }));
});
