'use client';
import { forwardRef, useContext, type ReactElement, type ReactNode } from 'react';
import { Element, type ElementProps, type ElementSlot } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import { MenuItem, MenuLinkItem } from '../menu/index.js';
import { NestingContext, SidebarContext } from './context.js';
import { isGiven, RowContent, RowHint, type RowProps, type RowSlots } from './row.js';
import styles from './sidebar.module.css';

interface SidebarItemState {
  /** Present on the item of the page that is shown. */
  active: boolean;
  /** Present when it is disabled. */
  disabled: boolean;
}

interface SidebarItemSlots extends RowSlots {
  /** Holds the item and its action. */
  row: ElementSlot<'div'>;
  /** Holds the action. */
  action: ElementSlot<'div'>;
}

export interface SidebarItemProps extends ElementProps<'a', SidebarItemState>, RowProps, SlotStyling<SidebarItemSlots> {
  /**
   * Marks the page that is shown. A router's link that sets `aria-current="page"` needs none. A button that has it, true or
   * false, counts as a link and closes the drawer.
   */
  active?: boolean;
  /**
   * Keeps it from acting. It still takes focus, so that its hint can be read.
   * @default false
   */
  disabled?: boolean;
  /** A small button or a menu at the end of the row. It shows on hover and focus, and always on a touch screen. */
  action?: ReactNode;
}

/** A link, given `href` or a router's link as `render`, and otherwise a button. */
export const SidebarItem = forwardRef<HTMLElement, SidebarItemProps>(function SidebarItem(
  { icon, badge, action, active, disabled, classNames, slotProps, children: label, ...props },
  ref,
) {
  const { isRail, isDrawer, setOpen } = useContext(SidebarContext);
  const nesting = useContext(NestingContext);
  const styling = { classNames, slotProps };
  const inner = innerSlots('sidebar', styling);
  const isLink = Boolean(props.href ?? props.render);
  const state = { active: Boolean(active), disabled: Boolean(disabled) };

  const own = {
    'aria-current': active ? 'page' : undefined,
    onClick: () => isDrawer && !isLink && active !== undefined && setOpen(false),
    children: <RowContent {...{ icon, label, badge, styling }} isRail={isRail && !nesting} />,
  };
  // A router's link would navigate whatever it was told.
  const inactive = { href: undefined, render: undefined, onClick: undefined, role: isLink ? 'link' : undefined };
  const all = { ...merge(own, props), ...(disabled && { ...inactive, 'aria-disabled': true }) };
  const tag = isLink && !disabled ? 'a' : 'button';

  if (nesting === 'menu') {
    // The item in the hidden panel keeps the id and the ref.
    const { id: _id, role: _role, ...copy } = all;
    const render = (menu: object): ReactElement => (
      <Element tag={tag === 'a' ? 'a' : 'div'} props={merge(menu, copy, { className: styles.inMenu })} state={state} />
    );
    return tag === 'a' ? <MenuLinkItem render={render} /> : <MenuItem disabled={disabled} render={render} />;
  }

  const children = (
    <>
      <RowHint label={label}>
        {(hint) => <Element tag={tag} props={slot('sidebar-item', styles.item, hint, all, { ref })} state={state} />}
      </RowHint>
      {isGiven(action) && <Element tag="div" props={inner('action', styles.action, { children: action })} />}
    </>
  );
  return <Element tag="div" props={inner('row', styles.row, { hidden: props.hidden, children })} />;
});
