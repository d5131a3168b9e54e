'use client';
import { Drawer as Base } from '@base-ui/react/drawer';
import { forwardRef, useContext } from 'react';
import { cx } from '../../core/merge.js';
import { part } from '../../core/part.js';
import { slot } from '../../core/slot.js';
import { LayoutContext } from './layout.js';
import { sheetClasses } from '../sheet/family.js';
import styles from './drawer.module.css';

// The parts that stand in the page, not in the popup.

export type DrawerSwipeAreaProps = Base.SwipeArea.Props;

/** An unseen strip along the drawer's edge of the window, from which a swipe opens it. Offer a trigger too. */
export const DrawerSwipeArea = forwardRef<HTMLDivElement, DrawerSwipeAreaProps>(function DrawerSwipeArea(props, ref) {
  const own = { 'data-side': useContext(LayoutContext).side };
  return (
    <Base.SwipeArea {...slot('drawer-swipe-area', cx(sheetClasses.edge, styles.swipeArea), own, props)} ref={ref} />
  );
});

export type DrawerProviderProps = Base.Provider.Props;

/** Tells `DrawerIndent` when a drawer inside it is open. Nothing else needs it. */
export const DrawerProvider = Base.Provider;

export type DrawerIndentProps = Base.Indent.Props;

/** Wraps the page, which steps back while a drawer is open. */
export const DrawerIndent = part(Base.Indent, 'drawer-indent', styles.indent);

export type DrawerIndentBackgroundProps = Base.IndentBackground.Props;

/** What shows around the page as it steps back. Put it before `DrawerIndent`; it fills the nearest positioned ancestor. */
export const DrawerIndentBackground = part(Base.IndentBackground, 'drawer-indent-background', styles.indentBackground);
