'use client';
import { forwardRef, useContext, useState } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { slot } from '../../core/slot.js';
import { SlideNames } from './context.js';
import styles from './carousel.module.css';

export type CarouselItemProps = ElementProps<'div'>;

/** One slide. `aria-label` defaults to its position. */
export const CarouselItem = forwardRef<HTMLDivElement, CarouselItemProps>(function CarouselItem(props, ref) {
  const [slide, setSlide] = useState<Element | null>(null);
  const own = { role: 'group', 'aria-label': useContext(SlideNames)?.get(slide), ref: setSlide };
  return useElement('div', slot('carousel-item', styles.item, own, props, { ref }));
});
