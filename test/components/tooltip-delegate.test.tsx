import { render } from '@testing-library/react';
import { Button, Dialog, DialogContent, TooltipDelegate } from 'lacquer-ui';
import { useEffect, useRef } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/tooltip-delegate/TooltipDelegate.stories.tsx';
import {
  allSlots,
  box,
  centre,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  moveMouse,
  querySlot,
  settle,
  tap,
} from '../support/index.ts';

const Example = ({ tips = { A: 'First', B: 'Second' } as object, ...props }) => (
  <TooltipDelegate delay={0} closeDelay={0} style={{ display: 'grid', width: 200, margin: 100 }} {...props}>
    {Object.entries(tips).map(([name, tip]) => (
      <button key={name} id={name} data-tooltip={tip} style={{ height: 50 }}>
        <span>{name}</span>
      </button>
    ))}
  </TooltipDelegate>
);

function Focused(props) {
  const ref = useRef<HTMLInputElement>(null);
  useEffect(() => ref.current!.focus(), []);
  return (
    <TooltipDelegate {...props}>
      <input ref={ref} aria-label="Name" data-tooltip="As on your card" style={{ margin: 100 }} />
    </TooltipDelegate>
  );
}

const cell = (id: string) => document.getElementById(id)!;
const says = (text: string) =>
  expect.poll(() => document.querySelector('[role="tooltip"][data-open]')?.textContent).toBe(text);
const closed = () => expect.poll(() => querySlot('tooltip-popup')).toBeNull();

describeStories('tooltip-delegate', stories);
describePopup('tooltip-popup', <Focused />);
describeConformance('tooltip-delegate', {
  TooltipDelegate: {
    slot: 'tooltip-delegate-root',
    slots: ['portal', 'positioner', 'popup', 'arrow', 'viewport'].map((key) => [key, `tooltip-${key}`]),
    render: (props) => <Focused {...props} />,
  },
});

test('one popup follows keyboard focus, and describes the focused element', async () => {
  render(
    <>
      <Example />
      <button>After</button>
    </>,
  );
  await userEvent.tab();
  await expect.element(cell('A')).toHaveAccessibleDescription('First');
  await userEvent.tab();
  await expect.element(cell('B')).toHaveAccessibleDescription('Second');
  expect(cell('A')).not.toHaveAttribute('aria-describedby');
  expect(allSlots('tooltip-popup')).toHaveLength(1);
  await userEvent.tab();
  await closed();
});

test('hover waits for the delay', async () => {
  render(<Example delay={60_000} />);
  await moveMouse(cell('A'));
  await settle();
  expect(querySlot('tooltip-popup')).toBeNull();
});

test('the pointer can rest in the gap over the next cell, and on the popup', async () => {
  render(<Example closeDelay={20} />);
  await moveMouse(cell('B'));
  const popup = await findSlot('tooltip-popup');
  for (const target of [{ x: box(popup).left + 2, y: box(cell('B')).top - 4 }, popup]) {
    await moveMouse(target);
    await new Promise((done) => setTimeout(done, 100));
    await says('Second');
  }
  await moveMouse({ x: box(cell('A')).left + 5, y: centre(cell('A')).y });
  await says('First');
  await moveMouse({ x: 5, y: 5 });
  await closed();
});

test.each([
  ['focus', () => userEvent.tab()],
  ['hover', () => moveMouse(cell('A'))],
])('opened by %s, Escape closes it but not the dialog around it', async (_name, show) => {
  render(
    <Dialog defaultOpen>
      <DialogContent aria-label="Outer">
        <Button>Start</Button>
        <Example />
      </DialogContent>
    </Dialog>,
  );
  await findSlot('dialog-popup');
  await expect.element(page.getByText('Start')).toHaveFocus();
  await show();
  await findSlot('tooltip-popup');
  await userEvent.keyboard('{Escape}');
  await closed();
  expect(getSlot('dialog-popup')).toHaveAttribute('data-open');
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => querySlot('dialog-popup')).toBeNull();
});

test('a tap acts at once and opens nothing, on a text field too', async () => {
  const onClick = vi.fn();
  render(
    <TooltipDelegate delay={0}>
      <input id="field" data-tooltip="As on your card" onClick={onClick} />
    </TooltipDelegate>,
  );
  await tap(cell('field'));
  await expect.poll(() => onClick).toHaveBeenCalledOnce();
  await settle();
  expect(querySlot('tooltip-popup')).toBeNull();
});

test('it follows text that changes, and shows markup as text', async () => {
  const { rerender } = render(<Example />);
  await userEvent.tab();
  await says('First');
  rerender(<Example tips={{ A: '<b>Bold</b>' }} />);
  await says('<b>Bold</b>');
  await expect.element(cell('A')).toHaveAccessibleDescription('<b>Bold</b>');
});

test.each([
  ['row', {}],
  ['text', { A: '' }],
])('it closes when its %s vanishes, and opens again later', async (_name, tips) => {
  const { rerender } = render(<Example tips={{ A: 'First' }} />);
  await moveMouse(cell('A'));
  await says('First');
  rerender(<Example tips={tips} />);
  await closed();
  rerender(<Example />);
  await moveMouse({ x: box(cell('B')).left + 5, y: centre(cell('B')).y });
  await says('Second');
});

test('of nested delegates only the inner one answers', async () => {
  render(
    <TooltipDelegate delay={0}>
      <Example />
    </TooltipDelegate>,
  );
  await userEvent.tab();
  await findSlot('tooltip-popup');
  expect(allSlots('tooltip-popup')).toHaveLength(1);
});

test('a disabled Button says why, and opening renders no child again', async () => {
  const Row = vi.fn(() => (
    <Button disabled data-tooltip="Add a title first">
      Publish
    </Button>
  ));
  render(
    <TooltipDelegate>
      <Row />
    </TooltipDelegate>,
  );
  await userEvent.tab();
  await says('Add a title first');
  expect(Row).toHaveBeenCalledOnce();
});
