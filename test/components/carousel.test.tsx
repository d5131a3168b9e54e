import { render, screen } from '@testing-library/react';
import { Carousel, CarouselItem } from 'lacquer-ui';
import type { ComponentProps } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/carousel/Carousel.stories.tsx';
import {
  allSlots,
  announcements,
  box,
  describeConformance,
  describeStories,
  emulate,
  getSlot,
  resize,
  settle,
  swipe,
} from '../support/index.ts';

function Slides({ count = 5, ...props }: ComponentProps<typeof Carousel> & { count?: number }) {
  const slides = Array.from({ length: count }, (_, at) => (
    <CarouselItem key={at}>
      <input aria-label={`Note ${at}`} defaultValue="ab" style={{ height: 80 }} />
    </CarouselItem>
  ));
  return (
    <div style={{ maxWidth: 600 }}>
      <Carousel aria-label="Notes" children={slides} {...props} />
    </div>
  );
}

describeStories('carousel', stories);
describeConformance('carousel', {
  Carousel: {
    slot: 'carousel-root',
    slots: ['viewport', 'controls', 'previous', 'next', 'dots'],
    render: (props) => <Slides {...props} />,
  },
  CarouselItem: {
    slot: 'carousel-item',
    render: (props) => (
      <Carousel>
        <CarouselItem {...props} />
      </Carousel>
    ),
  },
});

/** The slides that show whole. */
function inView() {
  const { left, right } = box(getSlot('carousel-viewport'));
  return allSlots('carousel-item').flatMap((one, at) =>
    box(one).left > left - 1 && box(one).right < right + 1 ? at : [],
  );
}
const currentDot = () => allSlots('carousel-dot').findIndex((one) => one.ariaCurrent === 'true');
const still = () => emulate({ 'prefers-reduced-motion': 'reduce' });

test('quick presses add up, are announced, and leave focus on a button that runs out', async () => {
  const onValueChange = vi.fn();
  render(<Slides count={3} onValueChange={onValueChange} />);
  getSlot('carousel-next').focus();
  await userEvent.keyboard('{Enter}{Enter}{Enter}');
  await expect.poll(inView).toEqual([2]);
  await expect.poll(announcements).toEqual(['Slide 2 of 3', 'Slide 3 of 3']);
  expect([onValueChange.mock.calls, document.activeElement!.ariaDisabled]).toEqual([[[1], [2]], 'true']);
  screen.getByRole('group', { name: 'Slide 3 of 3' });
});

test.each([
  ['ltr', 'ArrowRight'],
  ['rtl', 'ArrowLeft'],
])('%s, the dots are one tab stop that %s moves along, one for each stop', async (dir, key) => {
  await still();
  render(<Slides dir={dir} columns={2.5} classNames={{ dot: 'mine' }} />);
  const dots = [...document.querySelectorAll<HTMLElement>('.mine')];
  expect(dots.map((one) => one.tabIndex)).toEqual([0, -1, -1, -1]);
  dots[0].focus();
  await userEvent.keyboard(`{${key}}`);
  await expect.poll(inView).toEqual([1, 2]);
  expect(document.activeElement).toBe(dots[1]);
  await userEvent.click(dots[3]);
  await expect.poll(inView).toEqual([3, 4]);
  expect([currentDot(), getSlot('carousel-next').ariaDisabled]).toEqual([3, 'true']);
});

test('a swipe is reported, and keys in a slide stay its own', async () => {
  const onValueChange = vi.fn();
  render(<Slides onValueChange={onValueChange} />);
  screen.getByLabelText('Note 0').focus();
  await userEvent.keyboard('{End}');
  expect(onValueChange).not.toHaveBeenCalled();
  const { right, top } = box(getSlot('carousel-viewport'));
  await swipe({ x: right - 20, y: top + 20 }, { x: -400 });
  await expect.poll(currentDot).toBeGreaterThan(0);
  expect([inView(), onValueChange.mock.lastCall]).toEqual([[currentDot()], [currentDot()]]);
});

test('controlled, it goes where it is told, and back from a scroll that is refused', async () => {
  await still();
  const onValueChange = vi.fn();
  const { rerender } = render(<Slides value={3} onValueChange={onValueChange} />);
  expect(inView()).toEqual([3]);
  rerender(<Slides value={1} onValueChange={onValueChange} />);
  await settle();
  expect(inView()).toEqual([1]);
  getSlot('carousel-viewport').scrollLeft = 0;
  await expect.poll(() => onValueChange.mock.calls).toEqual([[0]]);
  await expect.poll(inView).toEqual([1]);
});

test('it loops when asked', async () => {
  await still();
  render(<Slides loop />);
  await userEvent.click(getSlot('carousel-previous'));
  await expect.poll(inView).toEqual([4]);
});

test('it follows slides that come late, are shown late or leave, and has no controls while all fit', async () => {
  await still();
  const { rerender } = render(<Slides count={0} defaultValue={3} />);
  expect(getSlot('carousel-controls').checkVisibility()).toBe(false);
  rerender(<Slides hidden />);
  await settle();
  rerender(<Slides />);
  await expect.poll(inView).toEqual([3]);
  rerender(<Slides count={2} />);
  await expect.poll(currentDot).toBe(1);
  rerender(<Slides count={2} columns={2} />);
  await expect.poll(() => getSlot('carousel-controls').checkVisibility()).toBe(false);
});

test('a scroll that ends as soon as late slides are placed is not taken for the user’s', async () => {
  const onValueChange = vi.fn();
  const { rerender } = render(<Slides count={0} defaultValue={3} onValueChange={onValueChange} />);
  const viewport = getSlot('carousel-viewport');
  const dots = new MutationObserver(() => viewport.dispatchEvent(new Event('scrollend')));
  dots.observe(getSlot('carousel-dots'), { childList: true });
  rerender(<Slides onValueChange={onValueChange} />);
  await expect.poll(currentDot).toBe(3);
  await settle();
  expect([inView(), onValueChange.mock.calls]).toEqual([[3], []]);
});

test('forty dots wrap on a phone', async () => {
  await resize(320, 500);
  render(<Slides count={40} />);
  expect(allSlots('carousel-dot')).toHaveLength(40);
  expect(document.documentElement.scrollWidth).toBe(document.documentElement.clientWidth);
});
