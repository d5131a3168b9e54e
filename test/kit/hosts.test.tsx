import { render } from '@testing-library/react';
import * as L from 'lacquer-ui';
import { StrictMode } from 'react';
import { createPortal } from 'react-dom';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  addContainer,
  addFrame,
  box,
  clickAt,
  findSlot,
  getSlot,
  gone,
  NativeDialog,
  settle,
  showsWhole,
} from '../support/index.ts';

const native = () => document.querySelector('dialog')!;
const shows = (slot: string) => expect.poll(() => showsWhole(getSlot(slot))).toBe(true);
const kept = { portal: { keepMounted: true } };
const sizes = ['Small', 'Medium', 'Large'].map((label) => ({ label, value: label }));

const Share = (props) => (
  <L.Popover>
    <L.PopoverTrigger>Share</L.PopoverTrigger>
    <L.PopoverContent aria-label="Sharing" {...props}>
      <input aria-label="Note" />
    </L.PopoverContent>
  </L.Popover>
);

function Actions({ onChoose }) {
  return (
    <L.Menu>
      <L.MenuTrigger>Actions</L.MenuTrigger>
      <L.MenuContent>
        <L.MenuSubmenu>
          <L.MenuSubmenuTrigger>More</L.MenuSubmenuTrigger>
          <L.MenuSubmenuContent>
            <L.MenuItem onClick={onChoose}>Archive</L.MenuItem>
          </L.MenuSubmenuContent>
        </L.MenuSubmenu>
      </L.MenuContent>
    </L.Menu>
  );
}

function AskingActions() {
  const confirm = L.useConfirm();
  return <Actions onChoose={() => confirm({ title: 'Sure?' })} />;
}

test('in a native dialog, a Select stands by its trigger, takes a click, and takes Escape alone', async () => {
  render(
    <StrictMode>
      <L.Theme container={addContainer()}>
        <NativeDialog style={{ translate: '40px 40px' }}>
          <L.Select items={sizes}>
            <L.SelectTrigger aria-label="Size" />
            <L.SelectContent />
          </L.Select>
        </NativeDialog>
      </L.Theme>
    </StrictMode>,
  );
  const trigger = await findSlot('select-trigger');

  await userEvent.click(trigger);
  const popup = await findSlot('select-popup');
  expect(box(popup).top - box(trigger).bottom).toBeCloseTo(6, -0.5);
  await page.getByRole('option', { name: 'Large' }).click();
  await expect.element(trigger).toHaveTextContent('Large');
  await expect.element(popup).not.toBeVisible();
  await userEvent.click(trigger);
  await shows('select-popup');
  await userEvent.keyboard('{Escape}');
  await expect.element(trigger).toHaveFocus();
  expect(native().open).toBe(true);
});

test('a submenu in the front one of two native dialogs asks a question there', async () => {
  render(
    <L.ConfirmProvider>
      <NativeDialog>
        <NativeDialog>
          <AskingActions />
        </NativeDialog>
      </NativeDialog>
    </L.ConfirmProvider>,
  );
  for (const name of ['Actions', 'More', 'Archive', 'Confirm']) await page.getByText(name).click();
  await gone('alert-dialog-popup');
  await expect.element(getSlot('menu-trigger')).toHaveFocus();
  expect(document.querySelectorAll(':modal')).toHaveLength(2);
});

test('a kept popup enters a native dialog as it opens, is not mounted anew, and closes on a press outside', async () => {
  render(
    <dialog>
      <p>Details</p>
      <Share slotProps={kept} />
    </dialog>,
  );
  const popup = await findSlot('popover-popup');
  for (let turn = 0; turn < 2; turn += 1) {
    native().showModal();
    await page.getByText('Share').click();
    await shows('popover-popup');
    await expect.element(page.getByLabelText('Note')).toHaveFocus();
    expect(getSlot('popover-popup')).toBe(popup);
    await clickAt(native().querySelector('p')!);
    await expect.element(getSlot('popover-popup')).not.toBeVisible();
    native().close();
    await settle();
  }
});

test('a native dialog that opens over a Dialog leaves it below, and shows its own popups', async () => {
  render(
    <L.Dialog defaultOpen>
      <L.DialogContent aria-label="Ours">
        <dialog>
          <Share />
        </dialog>
      </L.DialogContent>
    </L.Dialog>,
  );
  await findSlot('dialog-popup');
  native().showModal();
  await page.getByText('Share').click();
  await findSlot('popover-popup');
  await shows('popover-popup');
  expect(getSlot('dialog-popup').closest('[popover]')).toBeNull();
});

test("the page's toasts follow a native dialog in and out, and stay above a Dialog in it", async () => {
  const app = (withDialog: boolean, open = false) => (
    <>
      <L.Toaster timeout={0} />
      {withDialog && (
        <dialog>
          <L.Dialog open={open}>
            <L.DialogContent aria-label="Ours" />
          </L.Dialog>
        </dialog>
      )}
    </>
  );
  const { rerender } = render(app(true));
  L.toast('Saved');
  const toast = await findSlot('toast-root');
  for (const step of [
    () => native().showModal(),
    () => native().close(),
    () => native().showModal(),
    () => [native().close(), native().showModal()],
    () => rerender(app(true, true)),
    () => rerender(app(false)),
  ]) {
    step();
    await settle();
    expect(showsWhole(toast), String(step)).toBe(true);
  }
});

test("in a Theme's container, a kept popup in a Dialog is not hidden from screen readers", async () => {
  const container = addContainer();
  render(
    <L.Theme container={container}>
      <L.Dialog defaultOpen>
        <L.DialogContent aria-label="Details">
          <Share slotProps={kept} />
        </L.DialogContent>
      </L.Dialog>
    </L.Theme>,
  );
  await page.getByText('Share').click();
  const popup = await findSlot('popover-popup');
  expect([container.contains(popup), popup.closest('[aria-hidden="true"]')]).toEqual([true, null]);
});

test("in an iframe, a question from a menu returns focus to the menu's trigger", async () => {
  const inner = await addFrame();
  const app = (
    <L.Theme container={inner.body}>
      <L.ConfirmProvider>
        <AskingActions />
      </L.ConfirmProvider>
    </L.Theme>
  );
  render(createPortal(app, inner.body));
  inner.querySelector('button')!.focus();
  for (const next of ['More', 'Archive', 'Cancel', 'Actions']) {
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => inner.activeElement?.textContent).toBe(next);
  }
});

test('Escape on a toast closes that, and not the native dialog around it', async () => {
  render(
    <NativeDialog>
      <L.Toaster timeout={0} />
    </NativeDialog>,
  );
  L.toast('Saved');
  await clickAt(await findSlot('toast-title'));
  getSlot('toast-root').focus();
  await userEvent.keyboard('{Escape}');
  await gone('toast-root');
  expect(native().open).toBe(true);
});
