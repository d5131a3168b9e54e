import { render } from '@testing-library/react';
import {
  Button,
  ConfirmProvider,
  Dialog,
  DialogContent,
  Menu,
  MenuContent,
  MenuItem,
  MenuSubmenu,
  MenuSubmenuContent,
  MenuSubmenuTrigger,
  MenuTrigger,
  Theme,
  useConfirm,
} from 'lacquer-ui';
import { StrictMode, useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/confirm/Confirm.stories.tsx';
import {
  addContainer,
  allSlots,
  css,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  gone,
  isOnTop,
  keepUrl,
  settle,
  tap,
} from '../support/index.ts';

const popup = 'alert-dialog-popup';

function AskAtOnce() {
  const confirm = useConfirm();
  useEffect(() => void confirm({ title: 'Sure?' }), [confirm]);
  return null;
}

function Ask({ onAnswer = () => {}, ...options }) {
  const confirm = useConfirm();
  return <Button onClick={async () => onAnswer(await confirm({ title: 'Sure?', ...options }))}>Ask</Button>;
}

function setUp() {
  let confirm;
  function Take() {
    confirm = useConfirm();
    return null;
  }
  const { unmount } = render(
    <StrictMode>
      <ConfirmProvider>
        <Take />
      </ConfirmProvider>
    </StrictMode>,
  );
  return { confirm, unmount };
}
const answer = (title, label) =>
  page.getByRole('alertdialog', { name: title }).getByRole('button', { name: label }).click();

describeStories('confirm', stories);
describePopup(
  popup,
  <ConfirmProvider>
    <AskAtOnce />
  </ConfirmProvider>,
);
describeConformance('confirm', {
  ConfirmProvider: {
    slot: popup,
    slots: [['backdrop', 'alert-dialog-backdrop']],
    render: (props) => (
      <ConfirmProvider {...props}>
        <AskAtOnce />
      </ConfirmProvider>
    ),
  },
});

test.each([
  ['{Enter}', false],
  ['{Escape}', false],
  ['{Tab}{Enter}', true],
])('%s answers %s, and focus returns', async (keys, expected) => {
  const onAnswer = vi.fn();
  render(
    <ConfirmProvider>
      <Ask onAnswer={onAnswer} description="For good." destructive />
    </ConfirmProvider>,
  );
  await userEvent.keyboard('{Tab}{Enter}');
  expect(await findSlot(popup)).toHaveAccessibleDescription('For good.');
  expect(getSlot('alert-dialog-action')).toHaveAttribute('data-variant', 'destructive');
  await expect.element(getSlot('alert-dialog-cancel')).toHaveFocus();
  await userEvent.keyboard(keys);
  await gone(popup);
  expect(onAnswer.mock.calls).toEqual([[expected]]);
  await expect.element(getSlot('button-root')).toHaveFocus();
});

test('it is answered by touch', async () => {
  const asked = setUp().confirm({ title: 'Sure?' });
  await tap(await findSlot('alert-dialog-action'));
  expect(await asked).toBe(true);
});

test('overlapping questions wait their turn, each starting on the safe choice', async () => {
  const { confirm } = setUp();
  const answers = Promise.all([confirm({ title: 'One' }), confirm({ title: 'Two' })]);
  await findSlot(popup);
  await userEvent.dblClick(getSlot('alert-dialog-action'));
  await expect.element(page.getByRole('alertdialog', { name: 'Two' }).getByText('Cancel')).toHaveFocus();
  expect(allSlots(popup)).toHaveLength(1);
  await answer('Two', 'Cancel');
  expect(await answers).toEqual([true, false]);
  const third = confirm({ title: 'Three' });
  await answer('Three', 'Confirm');
  expect(await third).toBe(true);
});

test('a signal withdraws a question, shown or waiting', async () => {
  const { confirm } = setUp();
  const controller = new AbortController();
  const { signal } = controller;
  const answers = Promise.all([
    confirm({ title: 'One', signal }),
    confirm({ title: 'Two', signal }),
    confirm({ title: 'Three' }),
  ]);
  await findSlot(popup);
  controller.abort();
  await answer('Three', 'Confirm');
  expect([...(await answers), await confirm({ title: 'Four', signal })]).toEqual([false, false, true, false]);
});

test('once the provider has gone, every answer is no', async () => {
  const { confirm, unmount } = setUp();
  const answers = [confirm({ title: 'One' }), confirm({ title: 'Two' })];
  await findSlot(popup);
  unmount();
  expect([...(await Promise.all(answers)), await confirm({ title: 'Late' })]).toEqual([false, false, false]);
});

test('over a Dialog it is on top, and neither Escape nor an answer closes that', async () => {
  render(
    <ConfirmProvider>
      <Dialog defaultOpen>
        <DialogContent aria-label="Test">
          <Ask />
        </DialogContent>
      </Dialog>
    </ConfirmProvider>,
  );
  for (const respond of [() => userEvent.keyboard('{Escape}'), () => answer('Sure?', 'Confirm')]) {
    await page.getByText('Ask').click();
    expect(isOnTop(await findSlot(popup))).toBe(true);
    await expect.element(getSlot('alert-dialog-cancel')).toHaveFocus();
    await respond();
    await gone(popup);
    expect(getSlot('dialog-popup')).toHaveAttribute('data-open');
    await expect.element(getSlot('button-root')).toHaveFocus();
  }
});

test('it has the Theme and messages around the component that asks, live', async () => {
  const app = (colorScheme) => (
    <ConfirmProvider>
      <Theme colorScheme={colorScheme} messages={{ confirm: 'Oui', cancel: 'Non' }}>
        <Ask cancelLabel="Jamais" />
      </Theme>
    </ConfirmProvider>
  );
  const { rerender } = render(app('dark'));
  await page.getByText('Ask').click();
  expect(css(await findSlot(popup), 'color-scheme')).toBe('dark');
  expect(getSlot('alert-dialog-footer').textContent).toBe('JamaisOui');
  rerender(app('light'));
  await settle();
  expect(css(getSlot(popup), 'color-scheme')).toBe('light');
});

test('misuse names the fix', async () => {
  expect(() => renderToString(<Ask />)).toThrow('<ConfirmProvider>');
  await expect(setUp().confirm('Sure?')).rejects.toThrow('needs a title');
});

function Actions({ onAnswer }) {
  const confirm = useConfirm();
  const remove = async () => onAnswer(await confirm({ title: 'Sure?' }));
  return (
    <Menu>
      <MenuTrigger>Actions</MenuTrigger>
      <MenuContent>
        <MenuItem onClick={remove}>Delete</MenuItem>
        <MenuSubmenu>
          <MenuSubmenuTrigger>More</MenuSubmenuTrigger>
          <MenuSubmenuContent>
            <MenuItem onClick={remove}>Purge</MenuItem>
          </MenuSubmenuContent>
        </MenuSubmenu>
      </MenuContent>
    </Menu>
  );
}

async function keys(...steps) {
  for (const [key, focused] of steps) {
    await userEvent.keyboard(key);
    await expect.poll(() => document.activeElement!.textContent).toBe(focused);
  }
}

test.each([
  ['keyboard', () => keys(['{Tab}{Enter}', 'Delete'], ['{Enter}', 'Cancel'])],
  [
    'keyboard, in a submenu',
    () => keys(['{Tab}{Enter}', 'Delete'], ['{ArrowDown}', 'More'], ['{ArrowRight}', 'Purge'], ['{Enter}', 'Cancel']),
  ],
  [
    'mouse',
    async () => {
      await page.getByText('Actions').click();
      await page.getByText('Delete').click();
    },
  ],
  [
    'touch',
    async () => {
      await tap(getSlot('menu-trigger'));
      await tap(await findSlot('menu-item'));
    },
  ],
])("asked from a menu item by %s, it holds focus and returns it to the menu's trigger", async (_name, choose) => {
  const onAnswer = vi.fn();
  render(
    <ConfirmProvider>
      <Actions onAnswer={onAnswer} />
    </ConfirmProvider>,
  );
  await choose();
  await gone('menu-popup');
  expect((await findSlot(popup)).contains(document.activeElement)).toBe(true);
  await answer('Sure?', 'Confirm');
  await gone(popup);
  expect(onAnswer.mock.calls).toEqual([[true]]);
  await expect.element(getSlot('menu-trigger')).toHaveFocus();
});

test('focus that the app moves after the answer stays there', async () => {
  const onAnswer = () => document.querySelector('input').focus();
  render(
    <ConfirmProvider>
      <Actions onAnswer={onAnswer} />
      <input aria-label="Search" />
    </ConfirmProvider>,
  );
  await keys(['{Tab}{Enter}', 'Delete'], ['{Enter}', 'Cancel']);
  await userEvent.keyboard('{Enter}');
  await gone(popup);
  await settle();
  expect(document.querySelector('input')).toHaveFocus();
});

test("in a shadow root, focus returns to the menu's trigger too", async () => {
  const shadowRoot = addContainer().attachShadow({ mode: 'open' });
  render(
    <Theme container={shadowRoot}>
      <ConfirmProvider>
        <Actions onAnswer={() => {}} />
      </ConfirmProvider>
    </Theme>,
    { container: shadowRoot.appendChild(document.createElement('div')) },
  );
  const focused = () => shadowRoot.activeElement?.textContent;
  shadowRoot.querySelector('button')!.focus();
  for (const next of ['Delete', 'Cancel', 'Actions']) {
    await userEvent.keyboard('{Enter}');
    await expect.poll(focused).toBe(next);
  }
});

test('it shows a caught value', async () => {
  setUp().confirm({ title: new Error('Try again?'), description: { message: 'The disk is full.' } });
  expect(await findSlot(popup)).toHaveAccessibleName('Try again?');
  expect(getSlot(popup)).toHaveAccessibleDescription('The disk is full.');
});

const traverse = (delta: number) =>
  new Promise((done) => {
    addEventListener('popstate', done, { once: true });
    history.go(delta);
  });

test('Back ends every question, though the component that asked stays', async () => {
  keepUrl();
  history.pushState(null, '', '#report');
  const { confirm } = setUp();
  const answers = [confirm({ title: 'One' }), confirm({ title: 'Two' })];
  await findSlot(popup);
  const later = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 2000);
  await traverse(-1);
  later.mockRestore();
  expect(await Promise.all(answers)).toEqual([false, false]);
  await gone(popup);
});

test.each([
  ['a button', Ask, ['Ask']],
  ["a menu's item", Actions, ['Actions', 'Delete']],
])('asked by %s, it outlives a change of URL, and ends once the page has gone too', async (_name, Page, presses) => {
  keepUrl();
  const onAnswer = vi.fn();
  const { rerender } = render(
    <ConfirmProvider>
      <Page onAnswer={onAnswer} />
    </ConfirmProvider>,
  );
  for (const name of presses) await page.getByText(name).click();
  history.pushState(null, '', '#next');
  await gone('menu-popup');
  expect(await findSlot(popup)).toHaveAttribute('data-open');
  rerender(<ConfirmProvider />);
  await gone(popup);
  expect(onAnswer.mock.calls).toEqual([[false]]);
});

test("it outlives the traversal by which a router's blocker undoes a Back", async () => {
  keepUrl();
  history.pushState(null, '', '#editor');
  const { confirm } = setUp();
  await traverse(-1);
  const still = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
  const agreed = confirm({ title: 'Leave?' });
  await traverse(1);
  still.mockRestore();
  await answer('Leave?', 'Confirm');
  expect(await agreed).toBe(true);
});
