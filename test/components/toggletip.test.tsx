import { render } from '@testing-library/react';
import { Button, Dialog, DialogContent, Toggletip } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/toggletip/Toggletip.stories.tsx';
import {
  box,
  clickAt,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  querySlot,
  resize,
  takeWarnings,
  tap,
} from '../support/index.ts';

const Example = ({ children = <>Fees are refunded.</>, ...props }) => (
  <p style={{ margin: 100, font: '14px/20px sans-serif' }}>
    Fee{' '}
    <Toggletip label="About fees" {...props}>
      {children}
    </Toggletip>
  </p>
);
const closed = () => expect.poll(() => querySlot('toggletip-popup')).toBeNull();
const announced = () => expect.poll(() => page.getByRole('status').element().textContent);

describeStories('toggletip', stories);
describePopup('toggletip-popup', <Example open />);
describeConformance('toggletip', {
  Toggletip: {
    slot: 'toggletip-trigger',
    slots: ['portal', 'backdrop', 'positioner', 'popup', 'arrow', 'viewport', 'status'],
    render: (props) => <Example open withBackdrop {...props} />,
  },
});

test.each(['{Enter}', ' '])(
  'the key "%s" opens and announces it while focus stays, and Escape closes it',
  async (key) => {
    render(<Example />);
    await userEvent.tab();
    await announced().toBe('');
    await userEvent.keyboard(key);
    await findSlot('toggletip-popup');
    await announced().toBe('Fees are refunded.');
    expect(page.getByRole('button', { name: 'About fees', expanded: true }).element()).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await closed();
    await announced().toBe('');
  },
);

test.each([
  ['tap', tap],
  ['click', clickAt],
])('a %s opens it, and one outside closes it', async (_name, press) => {
  render(<Example />);
  await press(getSlot('toggletip-trigger'));
  await findSlot('toggletip-popup');
  await announced().toBe('Fees are refunded.');
  await press({ x: 700, y: 600 });
  await closed();
});

test('Tab reaches a link inside, and tabbing on closes it', async () => {
  render(
    <>
      <Example>
        <a href="#fees">All fees</a>
      </Example>
      <Button>Pay</Button>
    </>,
  );
  await userEvent.tab();
  await userEvent.keyboard('{Enter}');
  await findSlot('toggletip-popup');
  await userEvent.tab();
  await expect.element(page.getByRole('link')).toHaveFocus();
  await userEvent.tab();
  await expect.element(page.getByText('Pay')).toHaveFocus();
  await closed();
});

test('Escape spares the dialog around it', async () => {
  render(
    <Dialog defaultOpen>
      <DialogContent aria-label="Outer">
        <Example />
      </DialogContent>
    </Dialog>,
  );
  await expect.poll(() => document.activeElement?.ariaLabel).toBe('About fees');
  await userEvent.keyboard('{Enter}');
  await findSlot('toggletip-popup');
  await userEvent.keyboard('{Escape}');
  await closed();
  expect(getSlot('dialog-popup')).toHaveAttribute('data-open');
});

test('text that changes while open is announced', async () => {
  const { rerender } = render(<Example open>Loading</Example>);
  await announced().toBe('Loading');
  rerender(<Example open>Two per cent</Example>);
  await announced().toBe('Two per cent');
});

test('its 24px button makes no line taller, and it fits a tiny window', async () => {
  await resize(320, 256);
  const { container } = render(<Example open>{'Words that wrap. '.repeat(90)}</Example>);
  const { left, right, top, bottom } = box(await findSlot('toggletip-popup'));
  expect(Math.min(left, top, 320 - right, 256 - bottom)).toBeGreaterThanOrEqual(0);
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
  expect([box(getSlot('toggletip-trigger')).height, box(container.firstElementChild!).height]).toEqual([24, 20]);
});

test('it warns without a label', () => {
  render(<Example label="" />);
  expect(takeWarnings().join()).toContain('has no label');
});
