import { render } from '@testing-library/react';
import {
  Button,
  createTooltipHandle,
  Dialog,
  DialogContent,
  Tooltip,
  TooltipContent,
  TooltipProvider,
  TooltipTrigger,
} from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/tooltip/Tooltip.stories.tsx';
import {
  allSlots,
  box,
  centre,
  css,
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

const Example = ({ root = {}, trigger = {}, content = {}, label = 'Archive', text = 'Hides it' }) => (
  <div style={{ margin: 200 }}>
    <Tooltip {...root}>
      <TooltipTrigger delay={0} {...trigger}>
        {label}
      </TooltipTrigger>
      <TooltipContent {...content}>{text}</TooltipContent>
    </Tooltip>
  </div>
);
const open = { open: true };

describeStories('tooltip', stories);
describePopup('tooltip-popup', <Example root={open} />);
describeConformance('tooltip', {
  TooltipTrigger: { slot: 'tooltip-trigger', render: (props) => <Example trigger={props} /> },
  TooltipContent: {
    slot: 'tooltip-popup',
    slots: ['portal', 'positioner', 'arrow', 'viewport'],
    render: (props) => <Example root={open} content={props} />,
  },
});

test('opens on hover, stays while the pointer is on it, and closes when it leaves', async () => {
  render(<Example />);
  await moveMouse(getSlot('tooltip-trigger'));
  const popup = await findSlot('tooltip-popup');
  await moveMouse(popup);
  await new Promise((done) => setTimeout(done, 300));
  expect(page.getByRole('tooltip').element()).toHaveAttribute('data-open');
  await moveMouse({ x: 5, y: 5 });
  await expect.poll(() => querySlot('tooltip-popup')).toBeNull();
});

test('opens on keyboard focus, and Escape closes it but not the dialog around it', async () => {
  render(
    <Dialog defaultOpen>
      <DialogContent aria-label="Outer">
        <Button>First</Button>
        <Example />
      </DialogContent>
    </Dialog>,
  );
  await expect.element(page.getByText('First')).toHaveFocus();
  await userEvent.tab();
  await findSlot('tooltip-popup');
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => querySlot('tooltip-popup')).toBeNull();
  expect(getSlot('dialog-popup')).toHaveAttribute('data-open');
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => querySlot('dialog-popup')).toBeNull();
});

test.each([
  ['opened by hover', {}, false],
  ['held open', open, true],
])('%s, it takes one Escape while focus is elsewhere in a dialog', async (_name, root, stays) => {
  const onOpenChange = vi.fn();
  render(
    <Dialog defaultOpen>
      <DialogContent aria-label="Outer">
        <Button>First</Button>
        <Example root={{ ...root, onOpenChange }} />
      </DialogContent>
    </Dialog>,
  );
  await findSlot('dialog-popup');
  await expect.element(page.getByText('First')).toHaveFocus();
  await moveMouse(getSlot('tooltip-trigger'));
  const popup = await findSlot('tooltip-popup');
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => popup.isConnected).toBe(stays);
  expect(onOpenChange).toHaveBeenLastCalledWith(false, expect.objectContaining({ reason: 'escape-key' }));
  expect(getSlot('dialog-popup')).toHaveAttribute('data-open');
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => querySlot('dialog-popup')).toBeNull();
});

test("describes its trigger only while open, beside the trigger's own description", async () => {
  const ui = (open) => (
    <>
      <p id="own">Own.</p>
      <Example
        root={{ open }}
        trigger={{ 'aria-describedby': 'own' }}
        content={{ slotProps: { portal: { keepMounted: true } } }}
      />
    </>
  );
  const { rerender } = render(ui(true));
  await expect.element(getSlot('tooltip-trigger')).toHaveAccessibleDescription('Own. Hides it');
  rerender(ui(false));
  await expect.element(getSlot('tooltip-trigger')).toHaveAttribute('aria-describedby', 'own');
});

test.each([
  ['its text', { label: 'Hides  it' }],
  ['its aria-label', { trigger: { 'aria-label': 'Hides it' } }],
])('does not repeat a trigger named by %s', async (_name, props) => {
  const { rerender } = render(<Example root={open} {...props} />);
  await findSlot('tooltip-popup');
  expect(getSlot('tooltip-trigger')).not.toHaveAttribute('aria-describedby');
  rerender(<Example root={open} {...props} text="Hidden" />);
  await expect.element(getSlot('tooltip-trigger')).toHaveAccessibleDescription('Hidden');
});

test('glides between triggers that share a handle, and describes the current one', async () => {
  const handle = createTooltipHandle();
  render(
    <TooltipProvider delay={0} closeDelay={500}>
      <div style={{ display: 'flex', gap: 100, margin: 200 }}>
        <TooltipTrigger handle={handle} payload="First">
          A
        </TooltipTrigger>
        <TooltipTrigger handle={handle} payload="The second one">
          B
        </TooltipTrigger>
      </div>
      <Tooltip handle={handle}>{({ payload }) => <TooltipContent>{payload}</TooltipContent>}</Tooltip>
    </TooltipProvider>,
  );
  const [first, second] = allSlots('tooltip-trigger');
  await moveMouse(first);
  const popup = await findSlot('tooltip-popup');
  const moved = [];
  getSlot('tooltip-positioner').addEventListener('transitionrun', (event) => moved.push(event.propertyName));
  await moveMouse(second);

  await expect.element(second).toHaveAccessibleDescription('The second one');
  expect(first).not.toHaveAttribute('aria-describedby');
  await expect.poll(() => centre(popup).x).toBeCloseTo(centre(second).x, -0.5);
  expect(moved).toContain('left');
});

test('stays centred when its text changes while open', async () => {
  const { rerender } = render(<Example root={open} text="Copy" />);
  const popup = await findSlot('tooltip-popup');
  rerender(<Example root={open} text="Copied to the clipboard" />);
  await settle();
  await expect.poll(() => centre(popup).x).toBeCloseTo(centre(getSlot('tooltip-trigger')).x, -0.5);
});

test('a placement prop beats slotProps, which beats the default', async () => {
  render(
    <Example root={open} content={{ side: 'bottom', slotProps: { positioner: { side: 'left', sideOffset: 30 } } }} />,
  );
  const popup = await findSlot('tooltip-popup');
  expect(box(popup).top - box(getSlot('tooltip-trigger')).bottom).toBeCloseTo(30, 0);
});

test.each([
  [{}, 'svg'],
  [{ arrow: <b /> }, 'b'],
  [{ arrow: false }, undefined],
  [{ withArrow: false }, undefined],
])('the arrow for %o is %s', async (content, tag) => {
  render(<Example root={open} content={content} />);
  await findSlot('tooltip-popup');
  expect(querySlot('tooltip-arrow')?.firstElementChild.localName).toBe(tag);
});

test('a trigger given render has no look of its own, and acts on the first tap', async () => {
  const onClick = vi.fn();
  render(<Example trigger={{ render: <button />, onClick }} />);
  expect(css(getSlot('tooltip-trigger'), 'border-top-style')).toBe('outset');
  await tap(getSlot('tooltip-trigger'));
  await expect.poll(() => onClick).toHaveBeenCalledOnce();
});

test('a closed tooltip does no slot work', () => {
  const portal = vi.fn();
  render(<Example content={{ className: portal, classNames: { portal } }} />);
  expect(portal).not.toHaveBeenCalled();
});

test('after allowPropagation(), Escape closes it and reaches each handler of the app once', async () => {
  const heard: string[] = [];
  render(
    <div onKeyDown={({ key }) => heard.push(`around ${key}`)}>
      <Tooltip onOpenChange={(_open, details) => details.allowPropagation()}>
        <TooltipTrigger onKeyDown={({ key }) => heard.push(`trigger ${key}`)}>Find</TooltipTrigger>
        <TooltipContent>Escape clears</TooltipContent>
      </Tooltip>
    </div>,
  );
  await userEvent.tab();
  const popup = await findSlot('tooltip-popup');
  await userEvent.keyboard('{Escape}');
  await expect.element(popup).not.toBeInTheDocument();
  expect(heard).toEqual(['trigger Escape', 'around Escape']);
});
