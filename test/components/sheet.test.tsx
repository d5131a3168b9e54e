import { render } from '@testing-library/react';
import { Sheet, SheetContent, Theme } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/sheet/Sheet.stories.tsx';
import {
  box,
  css,
  describeConformance,
  describeModal,
  describeStories,
  findSlot,
  gone,
  modalParts,
  settle,
  tap,
} from '../support/index.ts';

describeStories('sheet', stories);
describeConformance('sheet', modalParts('sheet', 'close', 'close-icon'));
describeModal('sheet');

const Open = (props) => (
  <Sheet defaultOpen>
    <SheetContent aria-label="Test" {...props} />
  </Sheet>
);

test.each([
  ['top', 'ltr', 'top', 'bottom'],
  ['bottom', 'ltr', 'bottom', 'top'],
  ['left', 'rtl', 'left', 'right'],
  ['right', 'rtl', 'right', 'left'],
  ['inline-start', 'ltr', 'left', 'right'],
  ['inline-start', 'rtl', 'right', 'left'],
  [undefined, 'ltr', 'right', 'left'],
  [undefined, 'rtl', 'left', 'right'],
])('side %s in %s lies along the %s edge, and leaves by it', async (side, dir, edge, inner) => {
  render(
    <Theme dir={dir}>
      <Open side={side} />
    </Theme>,
  );
  const popup = await findSlot('sheet-popup');
  const page = { top: 0, right: 1024, bottom: 768, left: 0 };
  const sides = Object.keys(page);
  expect(sides.filter((one) => box(popup)[one] !== page[one])).toEqual([inner]);
  expect(sides.filter((one) => css(popup, `border-${one}-width`) !== '0px')).toEqual([inner]);
  popup.toggleAttribute('data-ending-style');
  await settle();
  expect(box(popup)[inner]).toBe(page[edge]);
});

test('a tap outside closes it', async () => {
  render(<Open />);
  await findSlot('sheet-popup');
  await tap({ x: 30, y: 300 });
  await gone('sheet-popup');
});
