import { render } from '@testing-library/react';
import {
  Button,
  createDialogHandle,
  Dialog,
  DialogAction,
  DialogBody,
  DialogClose,
  DialogCloseIcon,
  DialogContent,
  DialogDescription,
  DialogFooter,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
  Theme,
} from 'lacquer-ui';
import { Fragment } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/dialog/Dialog.stories.tsx';
import {
  addStyles,
  allSlots,
  box,
  clickAt,
  describeConformance,
  describePopup,
  describeStories,
  emulate,
  findSlot,
  getSlot,
  isOnTop,
  querySlot,
  resize,
  ringClippers,
  settle,
} from '../support/index.ts';

const Open = ({ root = {}, ...props }) => (
  <Dialog defaultOpen {...root}>
    <DialogContent aria-label="Test" {...props} />
  </Dialog>
);
const inside = (Part, slot) => ({
  slot,
  render: (props) => (
    <Open>
      <Part {...props} />
    </Open>
  ),
});
const closed = () => expect.poll(() => querySlot('dialog-popup')).toBeNull();

describeStories('dialog', stories);
describePopup('dialog-popup', <Open />);
describeConformance('dialog', {
  DialogTrigger: {
    slot: 'dialog-trigger',
    render: (props) => (
      <Dialog>
        <DialogTrigger {...props} />
      </Dialog>
    ),
  },
  DialogContent: {
    slot: 'dialog-popup',
    slots: ['portal', 'backdrop', 'viewport'],
    render: (props) => <Open {...props} />,
  },
  DialogHeader: inside(DialogHeader, 'dialog-header'),
  DialogTitle: inside(DialogTitle, 'dialog-title'),
  DialogDescription: inside(DialogDescription, 'dialog-description'),
  DialogBody: inside(DialogBody, 'dialog-body'),
  DialogFooter: inside(DialogFooter, 'dialog-footer'),
  DialogClose: inside(DialogClose, 'dialog-close'),
  DialogCloseIcon: inside(DialogCloseIcon, 'dialog-close-icon'),
  DialogAction: inside(DialogAction, 'dialog-action'),
});

test('opens by keyboard from a detached trigger with its payload, and returns focus', async () => {
  const handle = createDialogHandle();
  render(
    <>
      <DialogTrigger handle={handle} payload="Ada">
        Edit
      </DialogTrigger>
      <Dialog handle={handle}>
        {({ payload }) => (
          <DialogContent>
            <DialogTitle>{payload}</DialogTitle>
            <DialogCloseIcon />
          </DialogContent>
        )}
      </Dialog>
    </>,
  );
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.element(page.getByRole('dialog', { name: 'Ada' }).getByRole('button', { name: 'Close' })).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  await closed();
  await expect.element(getSlot('dialog-trigger')).toHaveFocus();
});

test.each([true, false])(
  'a press outside closes it and misses a sticky header (backdrop: %s)',
  async (withBackdrop) => {
    const onClick = vi.fn();
    render(
      <>
        <header onClick={onClick} style={{ position: 'sticky', top: 0, zIndex: 1000, height: 60 }} />
        <Open withBackdrop={withBackdrop} />
      </>,
    );
    await findSlot('dialog-popup');
    await clickAt({ x: 30, y: 30 });
    await closed();
    expect(onClick).not.toHaveBeenCalled();
  },
);

test('the page stays usable around a dialog that is not modal', async () => {
  render(
    <>
      <Button>Page</Button>
      <Open root={{ modal: false }} withBackdrop={false} />
    </>,
  );
  await findSlot('dialog-popup');
  expect(isOnTop(getSlot('button-root'))).toBe(true);
});

test('DialogAction closes after acting, unless it is prevented, loading or submits an invalid form', async () => {
  const onClick = vi.fn();
  render(
    <Open>
      <DialogAction onClick={(event) => event.preventDefault()}>Prevented</DialogAction>
      <DialogAction loading onClick={onClick}>
        Loading
      </DialogAction>
      <form>
        <input required />
        <DialogAction type="submit">Invalid</DialogAction>
      </form>
      <DialogAction onClick={onClick}>Plain</DialogAction>
    </Open>,
  );
  const popup = await findSlot('dialog-popup');
  const actions = allSlots('dialog-action');
  for (const action of actions.slice(0, 3)) await clickAt(action);
  expect(popup).toHaveAttribute('data-open');
  await clickAt(actions[3]);
  await closed();
  expect(onClick).toHaveBeenCalledOnce();
});

test('sizes grow from sm to the whole window', async () => {
  render(['sm', 'md', 'lg', 'xl', 'full'].map((size) => <Open key={size} size={size} />));
  await findSlot('dialog-popup');
  expect(allSlots('dialog-popup').map((popup) => popup.offsetWidth)).toEqual([384, 480, 672, 928, 1024]);
});

test.each([
  ['no form', Fragment],
  ['a form', 'form'],
])('a long body scrolls between header and footer, with %s', async (_name, Wrapper) => {
  await resize(800, 500);
  render(
    <Open>
      <DialogHeader>
        <DialogTitle>Terms</DialogTitle>
      </DialogHeader>
      <Wrapper>
        <DialogBody>
          {Array.from({ length: 60 }, (_, index) => (
            <p key={index}>Clause</p>
          ))}
        </DialogBody>
        <DialogFooter>
          <DialogClose>Close</DialogClose>
        </DialogFooter>
      </Wrapper>
    </Open>,
  );
  const body = await findSlot('dialog-body');
  await expect.element(body).toHaveAttribute('tabindex', '0');
  body.focus();
  await userEvent.keyboard('{End}');
  await expect.poll(() => isOnTop(body.lastElementChild)).toBe(true);
  expect([isOnTop(getSlot('dialog-title')), isOnTop(getSlot('dialog-close'))]).toEqual([true, true]);
  expect(box(getSlot('dialog-popup')).height).toBe(468);
});

test('the body does not clip the focus ring of a full-width control', async () => {
  render(
    <Open>
      <DialogBody>
        <Button style={{ display: 'flex', width: '100%' }}>Wide</Button>
      </DialogBody>
    </Open>,
  );
  await findSlot('dialog-popup');
  await userEvent.tab();
  await expect.poll(() => getSlot('button-root').matches(':focus-visible')).toBe(true);
  expect(ringClippers(getSlot('button-root'))).toEqual([]);
});

test.each(['block', 'grid'])(
  'opening moves nothing on a scrolling %s page with classic scrollbars',
  async (display) => {
    addStyles(`body { display: ${display}; gap: 40px }`);
    render(
      <main style={{ height: 3000, textAlign: 'center' }}>
        <Button style={{ position: 'fixed', right: 0 }}>Fixed</Button>
        <Dialog>
          <DialogTrigger>Open</DialogTrigger>
          <DialogContent aria-label="Test" />
        </Dialog>
      </main>,
    );
    expect(innerWidth).toBeGreaterThan(document.documentElement.clientWidth);
    const layout = () =>
      [getSlot('button-root'), getSlot('dialog-trigger'), document.querySelector('main')].map((one) =>
        box(one).toJSON(),
      );
    const before = layout();
    await clickAt(getSlot('dialog-trigger'));
    await findSlot('dialog-popup');
    await settle();
    expect(layout()).toEqual(before);
  },
);

test("the close icon's name can be set for the app and for one dialog", async () => {
  render(
    <Theme messages={{ close: 'Fermer' }}>
      <Open>
        <DialogCloseIcon />
        <DialogCloseIcon aria-label="Quitter" />
      </Open>
    </Theme>,
  );
  await findSlot('dialog-popup');
  expect(allSlots('dialog-close-icon').map((one) => one.ariaLabel)).toEqual(['Fermer', 'Quitter']);
});

test('with reduced motion it still closes', async () => {
  await emulate({ 'prefers-reduced-motion': 'reduce' });
  render(<Open />);
  await findSlot('dialog-popup');
  await userEvent.keyboard('{Escape}');
  await closed();
});
