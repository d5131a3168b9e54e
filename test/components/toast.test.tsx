import { render } from '@testing-library/react';
import { Button, createToastManager, Dialog, DialogContent, Theme, toast, Toaster } from 'lacquer-ui';
import { StrictMode, useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/toast/Toast.stories.tsx';
import {
  allSlots,
  box,
  clickAt,
  css,
  describeConformance,
  describePopup,
  describeStories,
  emulate,
  findSlot,
  getSlot,
  gone,
  isOnTop,
  moveMouse,
  querySlot,
  resize,
  settle,
  swipe,
  tap,
} from '../support/index.ts';

const full = { description: 'Just now.', action: { label: 'Undo', onClick() {} } };

function Shown({ anchored = false, ...props }) {
  useEffect(
    () => void toast.success('Saved', { ...full, anchor: anchored ? document.getElementById('anchor') : null }),
    [anchored],
  );
  return (
    <>
      {anchored && (
        <p id="anchor" style={{ margin: 200 }}>
          Anchor
        </p>
      )}
      <Toaster timeout={0} {...props} />
    </>
  );
}
const titles = () => allSlots('toast-title').map((one) => one.textContent);
const expectTitles = (...expected) => expect.poll(titles).toEqual(expected);

// Toaster renders each part with the props of its slot.
const viaSlot = (key, anchored = false) => ({
  slot: `toast-${key}`,
  render: (props) => <Shown anchored={anchored} slotProps={{ [key]: props }} />,
});

describeStories('toast', stories);
describePopup('toast-root', <Shown />);
describePopup('toast-root', <Shown anchored />);
describeConformance('toast', {
  Toaster: { slot: 'toast-viewport', slots: ['portal', 'root'], render: (props) => <Shown {...props} /> },
  Toast: viaSlot('root'),
  ToastContent: viaSlot('content'),
  ToastIcon: viaSlot('icon'),
  ToastTitle: viaSlot('title'),
  ToastDescription: viaSlot('description'),
  ToastAction: viaSlot('action'),
  ToastClose: viaSlot('close'),
  ToastPositioner: viaSlot('positioner', true),
  ToastArrow: viaSlot('arrow', true),
});

test('toasts raised before the Toaster mounts are shown once, and time out, in Strict Mode too', async () => {
  const onClose = vi.fn();
  toast('Stays', { timeout: 0 });
  toast.dismiss(toast('Dismissed', { timeout: 0 }));
  toast('Brief', { onClose });
  render(
    <StrictMode>
      <Toaster timeout={20} />
    </StrictMode>,
  );
  await expect.poll(() => onClose.mock.calls.length).toBe(1);
  await expectTitles('Stays');
  expect(getSlot('toast-root').closest('[aria-live=polite]')).toHaveAccessibleName('Notifications');
});

test('an id replaces a toast whole, and dismiss closes one or all', async () => {
  render(<Toaster timeout={0} />);
  const id = toast.loading('Saving', full);
  const other = toast.error(new Error('Offline'));
  toast('Third');
  toast('Saved', { id });
  await expectTitles('Third', 'Offline', 'Saved');
  expect([querySlot('toast-description'), querySlot('toast-action'), querySlot('spinner-root')]).toEqual([
    null,
    null,
    null,
  ]);
  toast.dismiss(other);
  await expectTitles('Third', 'Saved');
  toast.dismiss();
  await expectTitles();
});

test('toast.promise follows success and failure, and does not revive a dismissed toast', async () => {
  render(<Toaster timeout={0} />);
  const [good, bad, dropped] = [1, 2, 3].map(() => Promise.withResolvers());
  const stages = {
    loading: 'Working',
    success: (count) => `${count} done`,
    error: (error) => ({ title: 'Failed', description: error.message }),
  };
  const result = toast.promise(good.promise, stages);
  toast.promise(bad.promise, stages);
  toast.promise(dropped.promise, { ...stages, id: 'dropped' });
  toast.dismiss('dropped');
  await expectTitles('Working', 'Working');
  dropped.resolve(1);
  good.resolve(3);
  bad.reject(new Error('No space'));
  await expectTitles('Failed', '3 done');
  expect(await result).toBe(3);
  expect(allSlots('toast-root').map((one) => one.dataset.type)).toEqual(['error', 'success']);
  expect(getSlot('toast-description')).toHaveTextContent('No space');
});

test('by keyboard, F6 reaches the action, which closes the toast and returns focus', async () => {
  const onClick = vi.fn();
  render(
    <>
      <Button onClick={() => toast('Archived', { action: { label: 'Undo', onClick } })}>Archive</Button>
      <Toaster timeout={0} />
    </>,
  );
  await userEvent.keyboard('{Tab}{Enter}');
  const root = await findSlot('toast-root');
  await userEvent.keyboard('{F6}');
  expect(css(root, 'outline-style')).toBe('solid');
  await userEvent.keyboard('{Tab}{Tab}{Enter}');
  await gone('toast-root');
  expect(onClick).toHaveBeenCalledOnce();
  await expect.element(getSlot('button-root')).toHaveFocus();
});

test.each([
  ['bottom-end', { x: 120 }],
  ['bottom-center', { x: -120 }],
  ['top-end', { y: -48 }],
])('at %s a swipe by %o dismisses it, and one inward does not', async (position, by) => {
  render(<Shown position={position} />);
  const root = await findSlot('toast-root');
  const before = box(root).toJSON();
  await swipe(root, { y: position.startsWith('top') ? 100 : -100 });
  await settle();
  expect(box(root).toJSON()).toEqual(before);
  await swipe(root, by, 16);
  await gone('toast-root');
});

test('with reduced motion a tap on the cross closes it', async () => {
  await emulate({ 'prefers-reduced-motion': 'reduce' });
  render(<Shown />);
  await tap(await findSlot('toast-close'));
  await gone('toast-root');
});

test.each([
  ['top-start', 'ltr', 16],
  ['top-center', 'ltr', 332],
  ['top-end', 'ltr', 648],
  ['bottom-start', 'rtl', 648],
  ['bottom-center', 'rtl', 332],
  ['bottom-end', 'rtl', 16],
  ['top-left', 'rtl', 16],
  ['bottom-right', 'rtl', 648],
])('%s in %s stands at x = %i', async (position, dir, x) => {
  render(
    <Theme dir={dir}>
      <Shown position={position} />
    </Theme>,
  );
  const { left, top, bottom } = box(await findSlot('toast-root'));
  expect([left, position.startsWith('top') ? top : 768 - bottom]).toEqual([x, 16]);
});

test('the stack peeks, spreads under the pointer, and hides what is over the limit', async () => {
  render(<Toaster timeout={0} limit={2} />);
  toast('Oldest');
  toast('Tall', full);
  toast('Newest');
  await findSlot('toast-root');
  const [front, back, over] = allSlots('toast-root');
  await expect.poll(() => Math.round(box(front).top - box(back).top)).toBe(8);
  expect(css(over, 'opacity')).toBe('0');
  await moveMouse(front);
  await expect.poll(() => Math.round(box(front).top - box(back).bottom)).toBe(8);
  expect(box(back).height).toBeGreaterThan(box(front).height);
});

test('a long toast fits a window of 320 by 256', async () => {
  await resize(320, 256);
  render(<Toaster timeout={0} />);
  toast('x'.repeat(120), { ...full, description: 'word '.repeat(90) });
  const { left, right, top } = box(await findSlot('toast-root'));
  expect([left, right, top > 0]).toEqual([16, 304, true]);
  expect([isOnTop(getSlot('toast-action')), isOnTop(getSlot('toast-close'))]).toEqual([true, true]);
});

test.each([true, false])(
  'over a Dialog (modal: %s) it takes a click and Escape, and the dialog stays',
  async (modal) => {
    const onClick = vi.fn();
    render(
      <>
        <Toaster timeout={0} />
        <Dialog defaultOpen modal={modal}>
          <DialogContent aria-label="Test">
            <Button onClick={() => toast('Saved', { action: { label: 'Undo', onClick } })}>Save</Button>
          </DialogContent>
        </Dialog>
      </>,
    );
    await clickAt(await findSlot('button-root'));
    expect((await findSlot('toast-root')).closest('[aria-hidden=true], [inert]')).toBeNull();
    await clickAt(getSlot('toast-action'));
    await gone('toast-root');
    expect(onClick).toHaveBeenCalledOnce();
    await clickAt(getSlot('button-root'));
    await findSlot('toast-root');
    await userEvent.keyboard('{F6}{Tab}{Escape}');
    await gone('toast-root');
    expect(getSlot('dialog-popup')).toHaveAttribute('data-open');
  },
);

test('an anchored toast stands by its anchor, replaces the last one there, and leaves the stack alone', async () => {
  render(<Shown anchored />);
  const anchor = document.getElementById('anchor');
  toast('Stacked');
  const id = toast.loading('Copying', { anchor });
  toast('Copied', { id, positionerProps: { side: 'bottom' } });
  await expectTitles('Stacked', 'Copied');
  const [inStack, beside] = allSlots('toast-root');
  await expect.poll(() => Math.round(box(beside).top - box(anchor).bottom)).toBe(10);
  await expect.poll(() => box(inStack).bottom).toBe(752);
});

test('a toast whose anchor has left the page goes to the stack', async () => {
  render(<Toaster timeout={0} />);
  toast('Removed', { anchor: document.createElement('button') });
  expect(box(await findSlot('toast-root')).bottom).toBe(752);
});

test("a Toaster given a manager shows that manager's toasts alone", async () => {
  const manager = createToastManager();
  render(
    <>
      <Toaster timeout={0} />
      <Toaster timeout={0} toastManager={manager} aria-label="Own" />
    </>,
  );
  await findSlot('toast-viewport');
  toast('Global');
  manager.add({ title: 'Managed' });
  await expect.element(page.getByRole('region', { name: 'Own' })).toHaveTextContent(/^Managed$/);
  await expect.element(page.getByRole('region', { name: 'Notifications' })).toHaveTextContent(/^Global$/);
});

test('its strings can be set for the app and for one Toaster', async () => {
  const app = (props) => (
    <Theme messages={{ close: 'Fermer', notifications: 'Avis' }}>
      <Shown {...props} />
    </Theme>
  );
  const names = () => [getSlot('toast-viewport').ariaLabel, getSlot('toast-close').ariaLabel];
  const { rerender } = render(app({}));
  await findSlot('toast-root');
  expect(names()).toEqual(['Avis', 'Fermer']);
  rerender(app({ 'aria-label': 'Alertes', slotProps: { close: { 'aria-label': 'Masquer' } } }));
  expect(names()).toEqual(['Alertes', 'Masquer']);
});

const loop: Record<string, unknown> = {};
loop.error = loop;

test.each([
  ['an object with a message', { message: 'Too many', code: 429 }, 'Too many'],
  ['a nested message', { error: { message: 'No seats' } }, 'No seats'],
  ['a list of errors', [new Error('One.'), { message: 'Two.' }], 'One. Two.'],
  ['a response', new Response(null, { status: 404, statusText: 'Not Found' }), 'Not Found'],
  ['an error without a message', new RangeError(), 'RangeError'],
  ['an object without words', { code: 7 }, '{"code":7}'],
  ['a symbol', Symbol('gone'), 'Symbol(gone)'],
  ...Object.entries({ null: null, undefined, empty: {}, bare: Object.create(null), loop, function: () => {} }).map(
    ([name, value]) => [name, value, 'Something went wrong'],
  ),
])('it shows a caught value: %s', async (_name, caught, text) => {
  render(<Toaster timeout={0} />);
  toast.error(caught, { priority: 'high' });
  toast.promise(Promise.reject(caught), { loading: 'Saving', success: 'Saved', error: (reason) => reason });
  await expectTitles(text, text);
});

test("a caught value may be a description, or in a manager's toast", async () => {
  const manager = createToastManager();
  render(
    <>
      <Toaster timeout={0} />
      <Toaster timeout={0} toastManager={manager} aria-label="Jobs" />
    </>,
  );
  await settle();
  toast('Not saved', { description: new Error('Offline'), priority: 'high' });
  manager.add({ title: { message: 'Stopped' }, description: new Error('No space') });
  await expectTitles('Not saved', 'Stopped');
  expect(allSlots('toast-description').map((one) => one.textContent)).toEqual(['Offline', 'No space']);
});
