import { render } from '@testing-library/react';
import { PreviewCard, PreviewCardContent, PreviewCardTrigger, Theme } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import SharedHandle from '../../stories/preview-card/examples/SharedHandle.tsx';
import * as stories from '../../stories/preview-card/PreviewCard.stories.tsx';
import {
  allSlots,
  box,
  css,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  moveMouse,
  querySlot,
  resize,
  tap,
} from '../support/index.ts';

const Example = ({ root = {}, trigger = {}, content = {}, text = 'Refunds take 14 days' }) => (
  <div style={{ padding: 100 }}>
    <PreviewCard {...root}>
      <PreviewCardTrigger href="#refunds" delay={0} {...trigger}>
        Refunds
      </PreviewCardTrigger>
      <PreviewCardContent {...content}>{text}</PreviewCardContent>
    </PreviewCard>
  </div>
);
const open = { open: true };

describeStories('preview-card', stories);
describePopup('preview-card-popup', <Example root={open} />);
describeConformance('preview-card', {
  PreviewCardTrigger: { slot: 'preview-card-trigger', render: (props) => <Example trigger={props} /> },
  PreviewCardContent: {
    slot: 'preview-card-popup',
    slots: ['portal', 'backdrop', 'positioner', 'arrow', 'viewport'],
    render: (props) => <Example root={open} content={{ withArrow: true, withBackdrop: true, ...props }} />,
  },
});

test('by keyboard: focus opens it, and Escape closes it', async () => {
  render(<Example />);
  await userEvent.tab();
  await findSlot('preview-card-popup');
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => querySlot('preview-card-popup')).toBeNull();
  expect(getSlot('preview-card-trigger')).toHaveFocus();
});

test('by touch: the first tap follows the link', async () => {
  const onClick = vi.fn((event) => event.preventDefault());
  render(<Example trigger={{ onClick }} />);
  await tap(getSlot('preview-card-trigger'));
  await expect.poll(() => onClick).toHaveBeenCalledOnce();
  expect(querySlot('preview-card-popup')).toBeNull();
});

test('links that share a handle show their own payload on hover', async () => {
  render(<SharedHandle />);
  const [design, platform] = allSlots('preview-card-trigger');
  await moveMouse(design);
  expect(await findSlot('preview-card-popup')).toHaveTextContent('Six people');
  await moveMouse(platform);
  await expect.poll(() => querySlot('preview-card-popup')?.textContent).toContain('Nine people');
});

test("its own variables come before Popover's", async () => {
  const tokens = { '--popover-radius': '1px', '--popover-padding': '2px', '--preview-card-padding': '3px' };
  render(
    <Theme tokens={tokens}>
      <Example root={open} />
    </Theme>,
  );
  const popup = await findSlot('preview-card-popup');
  expect([css(popup, 'border-radius'), css(popup, 'padding')]).toEqual(['1px', '3px']);
});

test('it fits a tiny window', async () => {
  await resize(320, 256);
  render(<Example root={open} text={'Words that wrap. '.repeat(90)} />);
  const { left, right, top, bottom } = box(await findSlot('preview-card-popup'));
  expect(Math.min(left, top, 320 - right, 256 - bottom)).toBeGreaterThanOrEqual(0);
});
