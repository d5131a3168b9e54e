'use client';
import { useDirection } from '@base-ui/react/direction-provider';
import { Tabs as Base } from '@base-ui/react/tabs';
import { forwardRef, useEffect, useState, type MouseEvent } from 'react';
import { hasPart } from '../../core/children.js';
import { part } from '../../core/part.js';
import { slot, userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { useListScroll } from './use-list-scroll.js';
import styles from './tabs.module.css';

export type TabsProps = Base.Root.Props;

/** Several panels in one place, one shown at a time. */
export const Tabs = part(Base.Root, 'tabs-root', styles.root);

interface TabsListSlots {
  /** Marks the active tab, unless the children have a `TabsIndicator`. */
  indicator: SlotOf<typeof Base.Indicator>;
}

export interface TabsListProps extends Base.List.Props, SlotStyling<TabsListSlots> {
  /**
   * A line under the active tab, or a raised pill behind it.
   * @default 'line'
   */
  variant?: 'line' | 'pill';
}

/** The row or column of tabs, with its indicator. It scrolls when they do not fit, and a row fades where more lie. */
export const TabsList = forwardRef<HTMLDivElement, TabsListProps>(function TabsList(
  { variant = 'line', classNames, slotProps, children, ...props },
  ref,
) {
  const own = { 'data-variant': variant, ref: useListScroll() };
  return (
    <Base.List {...slot('tabs-list', styles.list, own, props, { ref })}>
      {children}
      {!hasPart(children, TabsIndicator) && <TabsIndicator {...userSlot({ classNames, slotProps }, 'indicator')} />}
    </Base.List>
  );
});

function reveal({ currentTarget }: MouseEvent): void {
  // jsdom has no scrollIntoView.
  currentTarget.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
}

export type TabsTabProps = Base.Tab.Props;

/** Shows the panel that has its `value`. */
export const TabsTab = part(Base.Tab, 'tabs-tab', styles.tab, { onClick: reveal });

export type TabsIndicatorProps = Base.Indicator.Props;

/** Moves to the active tab. `TabsList` draws one unless you do; `renderBeforeHydration` shows it in server HTML too. */
export const TabsIndicator = forwardRef<HTMLSpanElement, TabsIndicatorProps>(function TabsIndicator(props, ref) {
  // Base UI measures while it renders, before a new direction has moved the tabs. So it renders once more.
  const direction = useDirection();
  const [, setMeasured] = useState(direction);
  useEffect(() => setMeasured(direction), [direction]);
  return <Base.Indicator {...slot('tabs-indicator', styles.indicator, props)} ref={ref} />;
});

export type TabsPanelProps = Base.Panel.Props;

/** The content of one tab. */
export const TabsPanel = part(Base.Panel, 'tabs-panel', styles.panel);
