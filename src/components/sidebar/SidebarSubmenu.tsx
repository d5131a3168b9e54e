'use client';
import { Collapsible as Base } from '@base-ui/react/collapsible';
import { Children, forwardRef, isValidElement, useContext, useRef, useState, type ReactNode } from 'react';
import { Element, type ElementSlot } from '../../core/element.js';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import { merge } from '../../core/merge.js';
import { innerSlots, slot, userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { ChevronRightIcon } from '../icons/index.js';
import {
  Menu,
  MenuContent,
  MenuGroupLabel,
  MenuSubmenu,
  MenuSubmenuContent,
  MenuSubmenuTrigger,
  MenuTrigger,
} from '../menu/index.js';
import { NestingContext, outward, SidebarContext } from './context.js';
import { identify, watchCurrent } from './current.js';
import { RowContent, RowHint, type RowProps, type RowSlots } from './row.js';
import styles from './sidebar.module.css';

interface SidebarSubmenuSlots extends RowSlots {
  /** The button that opens it. */
  trigger: ElementSlot<'button'>;
  /** Holds the items, and slides open. */
  panel: SlotOf<typeof Base.Panel>;
  /** The `MenuContent` that holds the items while the sidebar is collapsed to icons. */
  popup: SlotOf<typeof MenuContent>;
}

export interface SidebarSubmenuProps
  extends Omit<Base.Root.Props, 'onOpenChange'>, RowProps, SlotStyling<SidebarSubmenuSlots> {
  /** The text of its button. */
  label: ReactNode;
  /** Whether its items show. */
  open?: boolean;
  /** Whether its items show at first. By default they do if one of them is active. */
  defaultOpen?: boolean;
  /** Called when it opens or closes, also when it opens because one of its items has become active. */
  onOpenChange?: (open: boolean) => void;
}

/** For a server's HTML. It cannot see what a component renders, which is found once that is in the page. */
function hasActive(children: ReactNode): boolean {
  return Children.toArray(children).some(
    (child) =>
      isValidElement<{ active?: boolean; children?: ReactNode }>(child) &&
      (child.props.active || (typeof child.props.children === 'object' && hasActive(child.props.children))),
  );
}

/** Items under a button that shows and hides them. Collapsed to icons, it opens them as a menu. */
export const SidebarSubmenu = forwardRef<HTMLDivElement, SidebarSubmenuProps>(function SidebarSubmenu(
  { label, icon, badge, open: given, defaultOpen, onOpenChange, classNames, slotProps, children, ...props },
  ref,
) {
  const { isRail, side } = useContext(SidebarContext);
  const nesting = useContext(NestingContext);
  const [own, setOwn] = useState(() => defaultOpen ?? hasActive(children));
  const open = given ?? own;
  const [panel, setPanel] = useState<Element | null>(null);

  function change(next: boolean): void {
    if (next === open) return;
    setOwn(next);
    onOpenChange?.(next);
  }
  const latest = useRef(change);
  useClientLayoutEffect(() => void (latest.current = change));

  const [mayOpenAtFirst] = useState(defaultOpen !== false);
  useClientLayoutEffect(() => {
    if (!panel) return undefined;
    let last: string | null | undefined;
    return watchCurrent(panel, (item) => {
      const now = item && identify(item);
      if (now && now !== last && (last !== undefined || mayOpenAtFirst)) latest.current(true);
      last = now;
    });
  }, [panel, mayOpenAtFirst]);

  const styling = { classNames, slotProps };
  const inner = innerSlots('sidebar-submenu', styling);
  const opensMenu = isRail && !nesting;
  const content = <RowContent {...{ icon, label, badge, styling }} isRail={opensMenu} />;

  if (nesting === 'menu') {
    return (
      <MenuSubmenu>
        <MenuSubmenuTrigger className={styles.inMenu} disabled={props.disabled} hidden={props.hidden}>
          {content}
        </MenuSubmenuTrigger>
        <MenuSubmenuContent>{wrapText(children)}</MenuSubmenuContent>
      </MenuSubmenu>
    );
  }

  const Trigger = opensMenu ? MenuTrigger : Base.Trigger;
  const face = (
    <>
      {content}
      <ChevronRightIcon className={styles.chevron} />
    </>
  );
  const button = (hint: object) => (
    <Trigger
      render={(trigger: object) => {
        const ours = merge(hint, trigger, { 'data-slot': 'sidebar-submenu-trigger', children: face });
        return <Element tag="button" props={inner('trigger', styles.item, ours)} />;
      }}
    />
  );
  const trigger = <RowHint label={label}>{button}</RowHint>;

  return (
    <Base.Root {...slot('sidebar-submenu', styles.submenu, props)} open={open} onOpenChange={change} ref={ref}>
      {opensMenu ? (
        <Menu disabled={props.disabled}>
          {trigger}
          <MenuContent
            {...merge({ side: outward[side], 'data-slot': 'sidebar-submenu-popup' }, userSlot(styling, 'popup'))}
          >
            <MenuGroupLabel aria-hidden>{label}</MenuGroupLabel>
            <NestingContext.Provider value="menu">{wrapText(children)}</NestingContext.Provider>
          </MenuContent>
        </Menu>
      ) : (
        trigger
      )}
      <Base.Panel {...inner('panel', styles.panel, { keepMounted: true, ref: setPanel })}>
        <NestingContext.Provider value="panel">{wrapText(children)}</NestingContext.Provider>
      </Base.Panel>
    </Base.Root>
  );
});
