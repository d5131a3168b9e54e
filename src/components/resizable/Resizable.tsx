'use client';
import { forwardRef } from 'react';
import { Group, Panel, Separator, type SeparatorProps } from 'react-resizable-panels';
import { useElement, type ElementProps, type RenderProps } from '../../core/element.js';
import { resolve } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { useScrollFocus } from '../../core/use-scroll-focus.js';
import { groupKeys, panelKeys, split, type OwnGroupProps, type OwnPanelProps } from './split.js';
import styles from './resizable.module.css';

export interface ResizableProps extends Omit<ElementProps<'div'>, keyof OwnGroupProps>, OwnGroupProps {}

const target = { coarse: 24, fine: 10 };

/** Hiding it would clip the handles' focus rings. */
const unclipped = { overflow: 'visible' };

/** Panels side by side, or stacked, with handles between them. It fills its container's height. */
export const Resizable = forwardRef<HTMLDivElement, ResizableProps>(function Resizable({ children, ...props }, ref) {
  const [library, rest] = split(props, groupKeys);
  const group = (
    <Group resizeTargetMinimumSize={target} style={unclipped} {...library}>
      {wrapText(children)}
    </Group>
  );
  return useElement('div', slot('resizable-root', styles.root, rest, { children: group, ref }));
});

export interface ResizablePanelProps extends Omit<ElementProps<'div'>, keyof OwnPanelProps>, OwnPanelProps {}

/** One panel, which scrolls what does not fit. A size is in pixels as a number, and takes any unit as a string: `'30%'`. */
export const ResizablePanel = forwardRef<HTMLDivElement, ResizablePanelProps>(function ResizablePanel(props, ref) {
  const [library, rest] = split(props, panelKeys);
  const content = useElement('div', slot('resizable-panel', styles.panel, useScrollFocus(), rest, { ref }));
  return <Panel {...library}>{content}</Panel>;
});

export interface ResizableHandleProps
  extends Omit<SeparatorProps, 'className' | 'style' | 'elementRef'>, Omit<RenderProps, 'render'> {
  /**
   * Draws a grip in the middle of the line.
   * @default false
   */
  withGrip?: boolean;
}

/** The line between two panels, which is dragged or moved by the arrow keys. A double click restores the default size. */
export const ResizableHandle = forwardRef<HTMLDivElement, ResizableHandleProps>(function ResizableHandle(
  { withGrip, className, style, ...props },
  ref,
) {
  const { resize = 'Resize' } = useTheme().messages;
  const own = { 'aria-label': resize, className: withGrip ? styles.grip : undefined };
  const styling = { className: resolve(className, {}), style: resolve(style, {}) };
  return <Separator {...slot('resizable-handle', styles.handle, own, styling, props)} elementRef={ref} />;
});
