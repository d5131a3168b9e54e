import { forwardRef } from 'react';
import { element, useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import { drawing } from '../../core/icon.js';
import { merge } from '../../core/merge.js';
import type { ThemeMessages } from '../../core/messages.js';
import { innerSlots, type SlotStyling } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { Badge, type BadgeProps } from '../badge/index.js';
import styles from './stat.module.css';

export type StatProps = ElementProps<'div'>;

/** A figure with its label. It has no surface, so put it in a `Card` for one. */
export const Stat = element('div', 'stat-root', styles.root);

export type StatLabelProps = ElementProps<'div'>;

/** What is counted. */
export const StatLabel = element('div', 'stat-label', styles.label);

export type StatValueProps = ElementProps<'div'>;

/** The figure, and any `StatTrend` beside it. Empty, it shows a dash. */
export const StatValue = element('div', 'stat-value', styles.value);

export type StatDescriptionProps = ElementProps<'div'>;

/** The period, or what the figure is compared with. */
export const StatDescription = element('div', 'stat-description', styles.description);

interface StatTrendSlots {
  /** The arrow, which a screen reader says as a word. */
  icon: ElementSlot<'svg'>;
}

export interface StatTrendProps extends Omit<BadgeProps, 'variant'>, SlotStyling<StatTrendSlots> {
  /** Which way the figure went. */
  direction: 'up' | 'down' | 'flat';
  /** The meaning, as on `Badge`. Up is `success` and down `destructive`, so set it where less is better. */
  variant?: BadgeProps['variant'];
  /** Replaces the theme's strings for this one. */
  messages?: Pick<ThemeMessages, 'trendUp' | 'trendDown' | 'trendFlat'>;
}

const trends = {
  up: { path: 'M12 19V5M6 11l6-6 6 6', variant: 'success', key: 'trendUp', name: 'Up' },
  down: { path: 'M12 5v14M6 13l6 6 6-6', variant: 'destructive', key: 'trendDown', name: 'Down' },
  flat: { path: 'M5 12h14', variant: 'default', key: 'trendFlat', name: 'No change' },
} as const;

/** How the figure changed: a `Badge` with an arrow. */
export const StatTrend = forwardRef<HTMLSpanElement, StatTrendProps>(function StatTrend(
  { direction, messages, classNames, slotProps, children, ...props },
  ref,
) {
  const { path, variant, key, name } = trends[direction] ?? trends.flat;
  const meaning = { role: 'img', 'aria-label': merge(useTheme().messages, messages)[key] ?? name };
  const inner = innerSlots('stat', { classNames, slotProps });
  const arrow = useElement('svg', inner('icon', undefined, drawing(path), meaning));
  return (
    <Badge {...merge({ 'data-slot': 'stat-trend', 'data-direction': direction, variant }, props)} ref={ref}>
      {arrow}
      {wrapText(children)}
    </Badge>
  );
});
