'use client';
import { Tabs as Base } from '@base-ui/react/tabs';
import { forwardRef, type MouseEvent } from 'react';
import { hasPart } from '../../shared/children.js';
import { part } from '../../shared/part.js';
import { innerSlots, slot, type SlotOf, type SlotStyling } from '../../shared/slot.js';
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

/** The row or column of tabs, with its indicator. It scrolls when they do not fit. */
export const TabsList = forwardRef<HTMLDivElement, TabsListProps>(function TabsList(
  { variant = 'line', classNames, slotProps, children, ...props },
  ref,
) {
  const inner = innerSlots('tabs', { classNames, slotProps });
  return (
    <Base.List {...slot('tabs-list', styles.list, { 'data-variant': variant }, props)} ref={ref}>
      {children}
      {!hasPart(children, TabsIndicator) && <Base.Indicator {...inner('indicator', styles.indicator)} />}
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
export const TabsIndicator = part(Base.Indicator, 'tabs-indicator', styles.indicator);

export type TabsPanelProps = Base.Panel.Props;

/** The content of one tab. */
export const TabsPanel = part(Base.Panel, 'tabs-panel', styles.panel);
