'use client';
import { ScrollArea as Base } from '@base-ui/react/scroll-area';
import { forwardRef, type CSSProperties } from 'react';
import { cx } from '../../core/merge.js';
import { innerSlots, slot, userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { sticking } from './stick-to-end.js';
import styles from './scroll-area.module.css';

type Axis = 'vertical' | 'horizontal';

interface ScrollAreaSlots {
  /** The element that scrolls. */
  viewport: SlotOf<typeof Base.Viewport>;
  /** Wraps the children. */
  content: SlotOf<typeof Base.Content>;
  /** Both tracks; applied before the slot of each axis. */
  scrollbar: SlotOf<typeof Base.Scrollbar>;
  /** The vertical track. */
  verticalScrollbar: SlotOf<typeof Base.Scrollbar>;
  /** The horizontal track. */
  horizontalScrollbar: SlotOf<typeof Base.Scrollbar>;
  /** Both thumbs; applied before the slot of each axis. */
  thumb: SlotOf<typeof Base.Thumb>;
  /** The vertical thumb. */
  verticalThumb: SlotOf<typeof Base.Thumb>;
  /** The horizontal thumb. */
  horizontalThumb: SlotOf<typeof Base.Thumb>;
  /** Fills the corner between two scrollbars. */
  corner: SlotOf<typeof Base.Corner>;
}

export interface ScrollAreaProps extends Base.Root.Props, SlotStyling<ScrollAreaSlots> {
  /**
   * Which scrollbars to draw.
   * @default 'vertical'
   */
  scrollbars?: Axis | 'both';
  /**
   * Fades each edge that hides content. `true` means vertical.
   * @default false
   */
  fade?: boolean | Axis | 'both';
  /**
   * Keeps the scrollbars in the DOM while nothing overflows.
   * @default false
   */
  scrollbarKeepMounted?: boolean;
  /** The content's `min-width`. With `fit-content`, wide content scrolls sideways instead of shrinking. */
  contentMinWidth?: CSSProperties['minWidth'];
  /**
   * For chats and logs. It starts at the bottom and follows new content, until the reader scrolls away. It then holds
   * their place, also when content is added or removed above.
   * @default false
   */
  stickToEnd?: boolean;
}

const covers = (choice: ScrollAreaProps['fade'], axis: Axis): boolean =>
  choice === 'both' || (choice === true ? 'vertical' : choice) === axis;

/** A scrolling box with themed scrollbars. It takes its content's size, up to what its container allows. */
export const ScrollArea = forwardRef<HTMLDivElement, ScrollAreaProps>(function ScrollArea(
  {
    scrollbars = 'vertical',
    fade,
    scrollbarKeepMounted,
    contentMinWidth,
    stickToEnd,
    classNames,
    slotProps,
    children,
    ...props
  },
  ref,
) {
  const styling = { classNames, slotProps };
  const inner = innerSlots('scroll-area', styling);
  const fades = cx(covers(fade, 'vertical') && styles.fadeY, covers(fade, 'horizontal') && styles.fadeX);

  const scrollbar = (axis: Axis) =>
    covers(scrollbars, axis) && (
      <Base.Scrollbar
        {...inner(
          `${axis}Scrollbar`,
          styles.scrollbar,
          { keepMounted: scrollbarKeepMounted },
          userSlot(styling, 'scrollbar'),
        )}
        orientation={axis}
      >
        <Base.Thumb {...inner(`${axis}Thumb`, styles.thumb, userSlot(styling, 'thumb'))} />
      </Base.Scrollbar>
    );

  return (
    <Base.Root
      {...slot('scroll-area-root', cx(styles.root, covers(scrollbars, 'horizontal') && styles.wide), props)}
      ref={ref}
    >
      <Base.Viewport {...inner('viewport', cx(styles.viewport, fades), stickToEnd ? sticking : undefined)}>
        {/* An undefined `minWidth` removes Base UI's own `fit-content`, which defeats an ellipsis. */}
        <Base.Content {...inner('content', styles.content, { style: { minWidth: contentMinWidth } })}>
          {children}
        </Base.Content>
      </Base.Viewport>
      {scrollbar('vertical')}
      {scrollbar('horizontal')}
      {scrollbars === 'both' && <Base.Corner {...inner('corner', styles.corner)} />}
    </Base.Root>
  );
});
