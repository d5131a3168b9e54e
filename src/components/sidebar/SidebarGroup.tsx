'use client';
import { createContext, forwardRef, useContext, useId, useState } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import { slot } from '../../core/slot.js';
import styles from './sidebar.module.css';

const LabelContext = createContext<((id?: string) => void) | null>(null);

export type SidebarGroupProps = ElementProps<'div'>;

/** Related items, named by the group label among them. */
export const SidebarGroup = forwardRef<HTMLDivElement, SidebarGroupProps>(function SidebarGroup(props, ref) {
  const [labelId, setLabelId] = useState<string>();
  const own = { role: 'group', 'aria-labelledby': labelId };
  const group = useElement('div', slot('sidebar-group', styles.group, own, props, { ref }));
  return <LabelContext.Provider value={setLabelId}>{group}</LabelContext.Provider>;
});

export type SidebarGroupLabelProps = ElementProps<'div'>;

/** Names the group around it. Collapsed to icons, it is a line. */
export const SidebarGroupLabel = forwardRef<HTMLDivElement, SidebarGroupLabelProps>(
  function SidebarGroupLabel(props, ref) {
    const ownId = useId();
    const id = props.id ?? ownId;
    const setLabelId = useContext(LabelContext);
    useClientLayoutEffect(() => {
      setLabelId?.(id);
      return () => setLabelId?.();
    }, [id, setLabelId]);
    return useElement('div', slot('sidebar-group-label', styles.groupLabel, props, { id, ref }));
  },
);
