'use client';
import { ContextMenu as Base } from '@base-ui/react/context-menu';
import { forwardRef, type TouchEvent } from 'react';
import { merge } from '../../core/merge.js';
import { triggerSlot } from '../../core/part.js';
import styles from './context-menu.module.css';

export type ContextMenuProps = Base.Root.Props;

/** A list of actions that opens at the pointer, by right click or long press. */
export const ContextMenu = Base.Root;

/** Some browsers click when a long press ends, which would close the menu that it has just opened. */
function onTouchEnd(event: TouchEvent): void {
  const trigger = event.currentTarget;
  const isLongPress = trigger.hasAttribute('data-popup-open') && trigger.contains(event.target as Node);
  if (isLongPress && event.cancelable) event.preventDefault();
}

export type ContextMenuTriggerProps = Base.Trigger.Props;

/**
 * The area that has the menu. Without `render` it is a dashed box and a tab stop, so that the
 * keyboard's menu key reaches it. With `render`, make sure that it or something in it takes focus.
 */
export const ContextMenuTrigger = forwardRef<HTMLDivElement, ContextMenuTriggerProps>(
  function ContextMenuTrigger(props, ref) {
    const own = merge({ onTouchEnd }, props);
    return <Base.Trigger {...triggerSlot('context-menu-trigger', styles.trigger, own, { tabIndex: 0 })} ref={ref} />;
  },
);
