'use client';
import { forwardRef, useContext } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import { SidebarContext } from './context.js';
import { usePlace } from './use-place.js';
import styles from './sidebar.module.css';

export type SidebarBodyProps = ElementProps<'div'>;

/** The part that scrolls. It keeps its position, and brings the active item into view. */
export const SidebarBody = forwardRef<HTMLDivElement, SidebarBodyProps>(function SidebarBody(props, ref) {
  const { getPlace, open, isRail } = useContext(SidebarContext);
  const own = { ref: usePlace(getPlace, open || isRail) };
  return useElement('div', slot('sidebar-body', cx(styles.section, styles.body), own, props, { ref }));
});
