'use client';
import { forwardRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { announce } from '../../core/announce.js';
import { Element, useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import type { ThemeMessages } from '../../core/messages.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { ChevronLeftIcon, ChevronRightIcon } from '../icons/index.js';
import { SlideNames } from './context.js';
import { isRtl } from './stops.js';
import { useTrack } from './use-track.js';
import styles from './carousel.module.css';

interface CarouselSlots {
  /** The element that scrolls, and holds the slides. */
  viewport: ElementSlot<'div'>;
  /** The row of buttons and dots. It is hidden while every slide fits. */
  controls: ElementSlot<'div'>;
  /** The button that goes to the previous slide. */
  previous: ElementSlot<'button'>;
  /** The button that goes to the next slide. */
  next: ElementSlot<'button'>;
  /** Holds the dots. */
  dots: ElementSlot<'div'>;
  /** Each dot. There is one for each place that the carousel can stop at. */
  dot: ElementSlot<'button', { current: boolean }>;
}

export interface CarouselProps extends Omit<ElementProps<'div'>, 'defaultValue'>, SlotStyling<CarouselSlots> {
  /** The index of the first slide in view, from 0. */
  value?: number;
  /**
   * The index to start at, when `value` is not given.
   * @default 0
   */
  defaultValue?: number;
  /** Called with the new index after a button, a dot or a key, and when the user's scrolling ends. */
  onValueChange?: (value: number) => void;
  /** How many slides show at once, as far as `--carousel-item-min-width` allows. A fraction shows part of the next. */
  columns?: number;
  /**
   * Goes from the last slide back to the first, and the other way.
   * @default false
   */
  loop?: boolean;
  /**
   * Shows the buttons that go to the previous and the next slide.
   * @default true
   */
  withButtons?: boolean;
  /**
   * Shows the dots.
   * @default true
   */
  withDots?: boolean;
  /** Replaces the theme's strings for this one. */
  messages?: Pick<ThemeMessages, 'carousel' | 'slide' | 'previousSlide' | 'nextSlide'>;
}

/** A row of `CarouselItem`s that scrolls and snaps. Name it with `aria-label`. */
export const Carousel = forwardRef<HTMLDivElement, CarouselProps>(function Carousel(
  {
    value,
    defaultValue = 0,
    onValueChange,
    columns,
    loop = false,
    withButtons = true,
    withDots = true,
    messages,
    classNames,
    slotProps,
    children,
    ...props
  },
  ref,
) {
  const text = merge(useTheme().messages, messages);
  const inner = innerSlots('carousel', { classNames, slotProps });
  const [held, hold] = useState(defaultValue);
  function change(next: number): void {
    hold(next);
    onValueChange?.(next);
  }
  const { viewport, ref: viewportRef, slides, stops, index } = useTrack(value ?? held, change);
  const last = Math.max(0, stops.length - 1);
  const nameOf = (at: number): string => text.slide?.(at + 1, slides.length) ?? `Slide ${at + 1} of ${slides.length}`;
  const stepBy = (by: number): number =>
    loop ? (index + by + last + 1) % (last + 1) : Math.max(0, Math.min(index + by, last));

  /** A dot's own name says where it leads. */
  function go(target: number, byDot = false): void {
    if (target === index) return;
    change(target);
    if (!byDot) announce(nameOf(target), viewport);
  }

  /** Keys that are pressed in a slide belong to what is in it. */
  function onKeyDown(event: KeyboardEvent<HTMLElement>, byDot = false): void {
    if (event.target !== event.currentTarget || event.altKey || event.ctrlKey || event.metaKey) return;
    const right = isRtl(event.currentTarget) ? -1 : 1;
    const target = { ArrowLeft: stepBy(-right), ArrowRight: stepBy(right), Home: 0, End: last }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    go(target, byDot);
    if (byDot) (event.currentTarget.parentElement?.children[target] as HTMLElement | undefined)?.focus();
  }

  function step(name: 'previous' | 'next', target: number, label: string, Icon: typeof ChevronLeftIcon): ReactElement {
    // A step that runs out stays focusable, or the keyboard would lose its place.
    const own = {
      'aria-label': label,
      ...(target === index && { 'aria-disabled': true, 'data-disabled': '' }),
      onClick: () => go(target),
      onKeyDown,
      children: <Icon className={styles.chevron} />,
    };
    return <Element tag="button" props={inner(name, undefined, buttonLook('outline', 'icon-sm'), own)} />;
  }

  const dots = stops.map((_, at) => {
    const current = at === index;
    const own = {
      'aria-label': nameOf(at),
      'aria-current': current || undefined,
      tabIndex: current ? 0 : -1,
      onClick: () => go(at, true),
      onKeyDown: (event: KeyboardEvent<HTMLElement>) => onKeyDown(event, true),
    };
    return <Element key={at} tag="button" props={inner('dot', styles.dot, own)} state={{ current }} />;
  });
  const fits = stops.length === 1;
  const controls = {
    hidden: fits,
    children: (
      <>
        {withButtons && step('previous', stepBy(-1), text.previousSlide ?? 'Previous slide', ChevronLeftIcon)}
        {withDots && <Element tag="div" props={inner('dots', styles.dots, { children: dots })} />}
        {withButtons && step('next', stepBy(1), text.nextSlide ?? 'Next slide', ChevronRightIcon)}
      </>
    ),
  };
  const scroller = {
    ref: viewportRef,
    tabIndex: fits ? undefined : 0,
    style: columns ? { '--_columns': columns } : undefined,
    onKeyDown,
    children,
  };
  const own = {
    role: 'group',
    'aria-roledescription': text.carousel ?? 'carousel',
    children: (
      <SlideNames.Provider value={new Map(slides.map((slide, at) => [slide, nameOf(at)]))}>
        <Element tag="div" props={inner('viewport', styles.viewport, scroller)} />
        {(withButtons || withDots) && <Element tag="div" props={inner('controls', styles.controls, controls)} />}
      </SlideNames.Provider>
    ),
  };
  return useElement('div', slot('carousel-root', styles.root, own, props, { ref }));
});
