import { render } from '@testing-library/react';
import {
  Button,
  Dialog,
  DialogContent,
  DialogTrigger,
  Popover,
  PopoverClose,
  PopoverCloseIcon,
  PopoverContent,
  PopoverDescription,
  PopoverTitle,
  PopoverTrigger,
  Theme,
} from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import Controlled from '../../stories/popover/examples/Controlled.tsx';
import SharedHandle from '../../stories/popover/examples/SharedHandle.tsx';
import * as stories from '../../stories/popover/Popover.stories.tsx';
import {
  box,
  centre,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  isOnTop,
  querySlot,
  resize,
  ringClippers,
  tap,
} from '../support/index.ts';

const Example = ({ root = {}, trigger = {}, content = {}, children = <>Nothing new</> }) => (
  <div style={{ padding: '60px 100px' }}>
    <Popover {...root}>
      <PopoverTrigger {...trigger}>Inbox</PopoverTrigger>
      <PopoverContent aria-label="Inbox" {...content}>
        {children}
      </PopoverContent>
    </Popover>
  </div>
);
const open = { open: true };
const inside = (slot, Part) => ({
  slot,
  render: (props) => (
    <Example root={open}>
      <Part {...props} />
    </Example>
  ),
});
const closed = () => expect.poll(() => querySlot('popover-popup')).toBeNull();

describeStories('popover', stories);
describePopup('popover-popup', <Example root={open} />);
describeConformance('popover', {
  PopoverTrigger: { slot: 'popover-trigger', render: (props) => <Example trigger={props} /> },
  PopoverContent: {
    slot: 'popover-popup',
    slots: ['portal', 'backdrop', 'positioner', 'arrow', 'viewport'],
    render: (props) => <Example root={open} content={{ withArrow: true, withBackdrop: true, ...props }} />,
  },
  PopoverTitle: inside('popover-title', PopoverTitle),
  PopoverDescription: inside('popover-description', PopoverDescription),
  PopoverClose: inside('popover-close', PopoverClose),
  PopoverCloseIcon: inside('popover-close-icon', PopoverCloseIcon),
});

test('by keyboard: focus moves in with its ring whole, and Escape returns it', async () => {
  render(
    <Example>
      <Button style={{ width: '100%' }}>Read all</Button>
    </Example>,
  );
  await userEvent.tab();
  await userEvent.keyboard('{Enter}');
  await findSlot('popover-popup');
  await expect.element(getSlot('button-root')).toHaveFocus();
  expect(ringClippers(getSlot('button-root'))).toEqual([]);
  await userEvent.keyboard('{Escape}');
  await closed();
  await expect.element(getSlot('popover-trigger')).toHaveFocus();
});

test('by touch: a tap opens it, and a tap on the cross or outside closes it', async () => {
  render(
    <Example>
      <PopoverTitle>Inbox</PopoverTitle>
      <PopoverCloseIcon />
    </Example>,
  );
  for (const target of [() => getSlot('popover-close-icon'), () => ({ x: 700, y: 600 })]) {
    await tap(getSlot('popover-trigger'));
    await findSlot('popover-popup');
    await tap(target());
    await closed();
  }
});

test('triggers that share a handle show their own payload', async () => {
  render(<SharedHandle />);
  for (const name of ['API', 'Search']) {
    await page.getByRole('button', { name }).click();
    await expect.element(page.getByRole('dialog', { name: `${name} status` })).toBeVisible();
  }
});

test('a controlled triggerId chooses the anchor and the payload', async () => {
  render(
    <div style={{ margin: 200 }}>
      <Controlled />
    </div>,
  );
  await page.getByText('Where is my backup?').click();
  const popup = await findSlot('popover-popup');
  expect(popup).toHaveTextContent('Download every contact');
  expect(centre(popup).x).toBeCloseTo(centre(document.getElementById('export')!).x, -0.5);
});

test('in a tiny window it fits, and keys scroll to its end', async () => {
  await resize(320, 256);
  render(
    <Example>
      {
        <>
          {'Words that wrap. '.repeat(90)}
          <div id="end">End</div>
        </>
      }
    </Example>,
  );
  await userEvent.tab();
  await userEvent.keyboard('{Enter}');
  const { left, right, top, bottom } = box(await findSlot('popover-popup'));
  expect(Math.min(left, top, 320 - right, 256 - bottom)).toBeGreaterThanOrEqual(0);
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
  if (document.activeElement !== getSlot('popover-viewport')) await userEvent.tab();
  await userEvent.keyboard('{End}');
  await expect.poll(() => isOnTop(document.getElementById('end')!)).toBe(true);
});

test.each([false, true])('opening with modal=%s moves nothing on a scrolling page', async (modal) => {
  render(
    <div style={{ height: 2000, display: 'flex', justifyContent: 'end' }}>
      <Example root={{ modal }} />
    </div>,
  );
  const before = centre(getSlot('popover-trigger'));
  await userEvent.click(getSlot('popover-trigger'));
  await findSlot('popover-popup');
  expect(centre(getSlot('popover-trigger'))).toEqual(before);
});

test('the cross stays clear of the description', async () => {
  render(
    <Example root={open}>
      <PopoverTitle>Inbox</PopoverTitle>
      <PopoverDescription>Nothing new</PopoverDescription>
      <PopoverCloseIcon />
    </Example>,
  );
  const cross = box(await findSlot('popover-close-icon'));
  expect(cross.height).toBe(24);
  expect(cross.bottom).toBeLessThanOrEqual(box(getSlot('popover-description')).top);
});

test('it mirrors in a right-to-left Theme', async () => {
  render(
    <Theme dir="rtl">
      <Example root={open} content={{ side: 'inline-end' }}>
        <PopoverTitle>Inbox</PopoverTitle>
        <PopoverCloseIcon />
      </Example>
    </Theme>,
  );
  const popup = await findSlot('popover-popup');
  expect(box(popup).right).toBeLessThan(box(getSlot('popover-trigger')).left);
  expect(centre(getSlot('popover-close-icon')).x).toBeLessThan(centre(popup).x);
});

test('a popover in a dialog opened from a popover is on top', async () => {
  render(
    <Example root={{ defaultOpen: true }}>
      <Dialog>
        <DialogTrigger>Settings</DialogTrigger>
        <DialogContent aria-label="Settings">
          <Example trigger={{ 'aria-label': 'Inner' }} content={{ id: 'inner' }} />
        </DialogContent>
      </Dialog>
    </Example>,
  );
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Inner' }).click();
  await expect.poll(() => isOnTop(document.getElementById('inner')!)).toBe(true);
  expect(isOnTop(getSlot('popover-popup'))).toBe(false);
});
