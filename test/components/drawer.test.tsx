import { render } from '@testing-library/react';
import {
  Drawer,
  DrawerBody,
  DrawerContent,
  DrawerFooter,
  DrawerIndent,
  DrawerIndentBackground,
  DrawerSwipeArea,
  Button,
  Theme,
} from 'lacquer-ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as stories from '../../stories/drawer/Drawer.stories.tsx';
import {
  allSlots,
  box,
  css,
  describeConformance,
  describeModal,
  describeStories,
  findSlot,
  getSlot,
  gone,
  isOnTop,
  modalParts,
  resize,
  setTextSize,
  settle,
  showStory,
  swipe,
} from '../support/index.ts';

describeStories('drawer', stories);
describeConformance('drawer', {
  ...modalParts('drawer', 'close', 'close-icon'),
  DrawerSwipeArea: {
    slot: 'drawer-swipe-area',
    render: (props) => (
      <Drawer>
        <DrawerSwipeArea {...props} />
      </Drawer>
    ),
  },
  DrawerIndent: { slot: 'drawer-indent', render: (props) => <DrawerIndent {...props} /> },
  DrawerIndentBackground: {
    slot: 'drawer-indent-background',
    render: (props) => <DrawerIndentBackground {...props} />,
  },
});
describeModal('drawer');

const Open = ({ children = <div style={{ height: 300 }} />, ...props }) => (
  <Drawer defaultOpen {...props}>
    <DrawerContent aria-label="Test">{children}</DrawerContent>
  </Drawer>
);

test.each([
  [{}, 'ltr', 'bottom', 768, { y: 190 }],
  [{ side: 'top' }, 'ltr', 'top', 0, { y: -170 }],
  [{ side: 'left' }, 'rtl', 'left', 0, { x: -190 }],
  [{ swipeDirection: 'right' }, 'ltr', 'right', 1024, { x: 190 }],
  [{ side: 'inline-start' }, 'rtl', 'right', 1024, { x: 190 }],
])('%o in %s lies at the %s, and only a swipe that way closes it', async (props, dir, edge, at, by) => {
  const onOpenChange = vi.fn();
  render(
    <Theme dir={dir}>
      <Open {...props} onOpenChange={onOpenChange} />
    </Theme>,
  );
  const popup = await findSlot('drawer-popup');
  const { x = 0, y = 0 } = by;
  await swipe(popup, { x: -x, y: -y });
  await settle();
  expect(box(popup)[edge]).toBe(at);
  // From near the inner edge, and most of the way, so that speed does not decide.
  const { left, top, width, height } = box(popup);
  await swipe({ x: left + width / 2 - x * 0.8, y: top + height / 2 - y * 0.8 }, { x: x * 1.7, y: y * 1.7 });
  await gone('drawer-popup');
  expect(onOpenChange.mock.calls.map(([open, { reason }]) => [open, reason])).toEqual([[false, 'swipe']]);
});

test.each(['top', 'bottom'])('at the %s it is centred in a wide window, and fills a narrow one', async (side) => {
  render(<Open side={side} />);
  const popup = await findSlot('drawer-popup');
  expect([box(popup).left, box(popup).right, css(popup, 'border-left-width')]).toEqual([256, 768, '1px']);
  await resize(360, 640);
  expect([box(popup).left + popup.clientLeft, popup.clientWidth]).toEqual([0, 360]);
  expect(document.documentElement.scrollWidth).toBe(360);
});

test("at the bottom, the footer's buttons share its width", async () => {
  render(
    <Open>
      <DrawerFooter>
        <Button>Done</Button>
      </DrawerFooter>
    </Open>,
  );
  expect(box(await findSlot('button-root')).width).toBe(box(getSlot('drawer-footer')).width);
});

test('it rests at snap points, with the end of its content in reach at each', async () => {
  await showStory(stories, 'SnapPoints');
  const popup = getSlot('drawer-popup');
  const body = getSlot('drawer-body');
  expect(box(popup).top).toBe(384);
  expect(css(getSlot('drawer-backdrop'), 'opacity'), 'the page is dimmed').toBe('1');
  body.scrollTop = body.scrollHeight;
  expect(isOnTop(body.lastElementChild)).toBe(true);
  await swipe(getSlot('drawer-title'), { y: -330 });
  await expect.poll(() => box(popup).top).toBe(40);
  expect(popup).toHaveAttribute('data-expanded');
});

const long = (
  <Open>
    <DrawerBody>
      <div style={{ height: 3000 }} />
    </DrawerBody>
  </Open>
);

test('a swipe scrolls a long body, and does not close the drawer', async () => {
  render(long);
  const body = await findSlot('drawer-body');
  body.scrollTop = 1500;
  await swipe(body, { y: 300 });
  await expect.poll(() => body.scrollTop).toBeLessThan(1500);
  expect(getSlot('drawer-popup')).toHaveAttribute('data-open');
});

test('with large text in a narrow window the whole drawer scrolls, also from its body', async () => {
  await resize(320, 640);
  await setTextSize(200);
  render(long);
  const popup = await findSlot('drawer-popup');
  await swipe(popup, { y: -200 });
  await expect.poll(() => popup.scrollTop).toBeGreaterThan(0);
});

test('a drawer peeks from behind a nested one, and a swipe closes only the front one', async () => {
  await showStory(stories, 'Nested');
  const [back, front] = allSlots('drawer-popup');
  await expect.poll(() => Math.round(box(front).top - box(back).top)).toBe(12);
  expect(box(back).width).toBeLessThan(box(front).width);
  await swipe({ x: 500, y: box(front).top + 10 }, { y: box(front).height - 15 });
  await expect.poll(() => allSlots('drawer-popup')).toEqual([back]);
  await settle();
  expect([box(back).width, css(back, 'filter')]).toEqual([512, 'none']);
});

test.each([
  ['right', 'bottom', 768],
  ['bottom', 'right', 349],
])('a drawer at the %s keeps its height under one at the %s', async (outer, inner, height) => {
  render(
    <Open side={outer}>
      <div style={{ height: 300 }} />
      <Open side={inner} />
    </Open>,
  );
  await expect.poll(() => allSlots('drawer-popup').length).toBe(2);
  await settle();
  expect(getSlot('drawer-popup').offsetHeight).toBe(height);
});

test('a swipe from the edge opens it', async () => {
  render(
    <Drawer side="right">
      <DrawerSwipeArea />
      <DrawerContent aria-label="Test" />
    </Drawer>,
  );
  await swipe({ x: 1010, y: 300 }, { x: -350 });
  const popup = await findSlot('drawer-popup');
  await expect.poll(() => box(popup).right).toBe(1024);
  expect(popup).toHaveAttribute('data-open');
});

test('it rises above a keyboard that covers the bottom of the window', async () => {
  render(
    <Open>
      <DrawerFooter>
        <input aria-label="Note" />
      </DrawerFooter>
    </Open>,
  );
  const popup = await findSlot('drawer-popup');
  popup.querySelector('input').focus();
  const height = vi.spyOn(visualViewport, 'height', 'get').mockReturnValue(468);
  onTestFinished(() => height.mockRestore());
  visualViewport.dispatchEvent(new Event('resize'));
  await expect.poll(() => box(popup).bottom).toBe(468);
});
