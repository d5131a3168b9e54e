import { render } from '@testing-library/react';
import { Button, ScrollArea, Theme } from 'lacquer-ui';
import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/scroll-area/ScrollArea.stories.tsx';
import {
  box,
  css,
  describeConformance,
  describeStories,
  findSlot,
  getSlot,
  querySlot,
  ringClippers,
} from '../support/index.ts';

const tall = <div style={{ height: 2000 }} />;
const Both = (props) => (
  <ScrollArea scrollbars="both" contentMinWidth="fit-content" {...props}>
    <div style={{ width: 2000, height: 2000 }} />
  </ScrollArea>
);
const inBox = (ui) => <div style={{ width: 200, height: 200 }}>{ui}</div>;

describeStories('scroll-area', stories);
describeConformance('scroll-area', {
  ScrollArea: {
    slot: 'scroll-area-root',
    slots: [
      'viewport',
      'content',
      'verticalScrollbar',
      'horizontalScrollbar',
      'verticalThumb',
      'horizontalThumb',
      'corner',
    ],
    render: (props) => inBox(<Both {...props} />),
  },
  'ScrollArea with one axis': {
    slot: 'scroll-area-root',
    slots: [
      ['scrollbar', 'scroll-area-vertical-scrollbar'],
      ['thumb', 'scroll-area-vertical-thumb'],
    ],
    render: (props) => inBox(<ScrollArea {...props}>{tall}</ScrollArea>),
  },
});

test.each([
  ['with only a max-height', <ScrollArea style={{ maxHeight: 200 }}>{tall}</ScrollArea>],
  [
    'in a flex column',
    <div style={{ display: 'flex', flexDirection: 'column', height: 250 }}>
      <div style={{ flex: '0 0 50px' }} />
      <ScrollArea style={{ flexGrow: 1 }}>{tall}</ScrollArea>
    </div>,
  ],
  [
    'in a grid cell',
    <div style={{ display: 'grid', gridTemplateRows: '50px 1fr', height: 250 }}>
      <div />
      <ScrollArea>{tall}</ScrollArea>
    </div>,
  ],
])('scrolls %s', async (_name, ui) => {
  render(ui);
  await findSlot('scroll-area-vertical-thumb');
  expect(getSlot('scroll-area-viewport').clientHeight).toBe(200);
  await userEvent.keyboard('{Tab}{PageDown}');
  await expect.poll(() => getSlot('scroll-area-viewport').scrollTop).toBeGreaterThan(100);
});

test('shrinks to short content, and keeps its scrollbar only if asked', async () => {
  const ui = (keep) => (
    <ScrollArea scrollbarKeepMounted={keep} style={{ maxHeight: 200 }}>
      <div style={{ height: 20 }} />
    </ScrollArea>
  );
  const { rerender } = render(ui(false));
  expect(box(await findSlot('scroll-area-root')).height).toBe(44);
  expect(querySlot('scroll-area-vertical-scrollbar')).toBeNull();
  rerender(ui(true));
  expect(getSlot('scroll-area-vertical-scrollbar')).not.toBeVisible();
});

test('a one-line label is cut off instead of widening the area', () => {
  const style = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' };
  render(
    inBox(
      <ScrollArea>
        <p style={style}>{'long '.repeat(80)}</p>
      </ScrollArea>,
    ),
  );
  expect(getSlot('scroll-area-viewport').scrollWidth).toBe(200);
});

test('the scrolling element is reachable by ref and onScroll', async () => {
  const viewport = { ref: createRef(), onScroll: vi.fn() };
  render(inBox(<ScrollArea slotProps={{ viewport }}>{tall}</ScrollArea>));
  viewport.ref.current.scrollTop = 50;
  await expect.poll(() => viewport.onScroll).toHaveBeenCalled();
  await expect.element(getSlot('scroll-area-root')).toHaveAttribute('data-overflow-y-start');
});

/** The depth of the fade at each physical edge, from the mask's two gradients. */
function fades() {
  const mask = css(getSlot('scroll-area-viewport'), 'mask-image');
  const stops = [...mask.matchAll(/rgb\(0, 0, 0\) (?:calc\(100% - ([\d.]+)px\)|([\d.]+)px|100%)/g)];
  const [top, bottom, first, last] = stops.map((stop) => Number(stop[1] ?? stop[2] ?? 0));
  return mask.includes('-90deg')
    ? { top, bottom, left: last, right: first }
    : { top, bottom, left: first, right: last };
}

test.each([
  ['ltr', 'left', 'right'],
  ['rtl', 'right', 'left'],
])('only an edge that hides content fades, in %s', async (dir, start, end) => {
  render(<Theme dir={dir}>{inBox(<Both fade="both" />)}</Theme>);
  await expect.poll(fades).toEqual({ top: 0, bottom: 40, [start]: 0, [end]: 40 });
  getSlot('scroll-area-viewport').scrollTo(dir === 'rtl' ? -5000 : 5000, 5000);
  await expect.poll(fades).toEqual({ top: 40, bottom: 0, [start]: 40, [end]: 0 });
});

test('the border, scrollbar and focus ring are outside the fade', async () => {
  render(inBox(<Both fade="both" />));
  const scrollbar = await findSlot('scroll-area-vertical-scrollbar');
  await userEvent.tab();
  const root = getSlot('scroll-area-root');
  expect([css(root, 'mask-image'), css(root, 'outline-style')]).toEqual(['none', 'solid']);
  expect(getSlot('scroll-area-viewport').contains(scrollbar)).toBe(false);
});

test('it does not clip the focus ring of a full-width control', async () => {
  render(
    <ScrollArea>
      <Button style={{ width: '100%' }}>Wide</Button>
    </ScrollArea>,
  );
  await findSlot('button-root');
  await userEvent.tab();
  expect(getSlot('button-root')).toHaveFocus();
  expect(ringClippers(getSlot('button-root'))).toEqual([]);
});
