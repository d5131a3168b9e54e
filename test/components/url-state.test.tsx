import { render } from '@testing-library/react';
import { createDialogHandle, Dialog, DialogAction, DialogContent, DialogTrigger, useUrlParam } from 'lacquer-ui';
import { createRef, StrictMode, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { addContainer, findSlot, keepUrl, onCleanup, settle } from '../support/index.ts';

const Example = ({ name = 'settings', children = null, ...props }) => (
  <StrictMode>
    <Dialog paramName={name} {...props}>
      <DialogTrigger>Open {name}</DialogTrigger>
      <DialogContent aria-label={name}>{children}</DialogContent>
    </Dialog>
  </StrictMode>
);
const start = (url, state = null) => history.replaceState(state, '', url);
const press = (text) => page.getByText(text).click();
const escape = () => userEvent.keyboard('{Escape}');
const go = (delta) =>
  new Promise((done) => {
    addEventListener('popstate', done, { once: true });
    history.go(delta);
  });
const openNames = () => [...document.querySelectorAll('[role=dialog][data-open]')].map((one) => one.ariaLabel);
async function expectState(url, ...open) {
  await settle();
  await expect.poll(() => [location.search + location.hash, ...openNames()]).toEqual([url, ...open]);
}

beforeEach(() => {
  keepUrl();
  start('?page=2');
});

test('Back closes it and Forward opens it, and the owner hears of each once', async () => {
  const onOpenChange = vi.fn();
  render(<Example onOpenChange={onOpenChange} />);
  await press('Open settings');
  await expectState('?page=2&settings=true', 'settings');
  await go(-1);
  await expectState('?page=2');
  await go(1);
  await expectState('?page=2&settings=true', 'settings');
  expect(onOpenChange.mock.calls.map(([open]) => open)).toEqual([true, false, true]);
});

test("other parameters, the hash and a router's state stay as they were", async () => {
  start('?q=a%20b,c&flag&q=2#top', { idx: 4, usr: { from: 'list' } });
  render(<Example name="a&b" />);
  await press('Open a&b');
  await expectState('?q=a%20b,c&flag&q=2&a%26b=true#top', 'a&b');
  expect(history.state).toMatchObject({ idx: 4, usr: { from: 'list' } });
  await escape();
  await expectState('?q=a%20b,c&flag&q=2#top');
  expect(history.state).toMatchObject({ idx: 4, usr: { from: 'list' } });
});

test('opening and closing again and again adds one entry, which does not reopen it', async () => {
  history.pushState(null, '', '?page=3');
  render(<Example />);
  for (let turn = 0; turn < 3; turn += 1) {
    await press('Open settings');
    await expectState('?page=3&settings=true', 'settings');
    await escape();
    await expectState('?page=3');
  }
  await go(-1);
  await expectState('?page=3');
  await go(-1);
  await expectState('?page=2');
});

test('a deep link hydrates and opens it, and closing stays on the page', async () => {
  history.pushState(null, '', '?settings=true&page=3');
  const container = addContainer();
  container.innerHTML = renderToString(<Example />);
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, <Example />, { onRecoverableError });
  onCleanup(() => root.unmount());
  await expectState('?settings=true&page=3', 'settings');
  await findSlot('dialog-popup');
  await escape();
  await expectState('?page=3');
  expect(onRecoverableError).not.toHaveBeenCalled();
  await go(-1);
  await expectState('?page=2');
});

test("a router's link opens it, and any value but true does not", async () => {
  start('?settings=false');
  render(<Example />);
  await expectState('?settings=false');
  history.pushState(null, '', '?settings=true');
  await expectState('?settings=true', 'settings');
});

test('two parameters open two dialogs, and Back closes one at a time', async () => {
  render(
    <Example>
      <Example name="billing" />
    </Example>,
  );
  await press('Open settings');
  await press('Open billing');
  await expectState('?page=2&settings=true&billing=true', 'settings', 'billing');
  await go(-1);
  await expectState('?page=2&settings=true', 'settings');
  await go(-1);
  await expectState('?page=2');
  await go(2);
  await expectState('?page=2&settings=true&billing=true', 'settings', 'billing');
});

test('one click can close one dialog and open another by its handle', async () => {
  const handle = createDialogHandle();
  render(
    <>
      <Example name="next" handle={handle} />
      <Example>
        <DialogAction onClick={() => handle.open(null)}>Go on</DialogAction>
      </Example>
    </>,
  );
  await press('Open settings');
  await press('Go on');
  await expectState('?page=2&next=true', 'next');
});

test('closing does not undo a navigation from the same click', async () => {
  render(
    <Example>
      <DialogAction onClick={() => history.pushState(null, '', '?page=9')}>Save</DialogAction>
    </Example>,
  );
  await press('Open settings');
  await press('Save');
  await expectState('?page=9');
});

test('a cancelled change leaves the URL alone, and a cancelled Back puts it back', async () => {
  const refuse = (_open, details) => details.cancel();
  const { rerender } = render(<Example onOpenChange={refuse} />);
  await press('Open settings');
  await expectState('?page=2');
  rerender(<Example />);
  await press('Open settings');
  rerender(<Example onOpenChange={refuse} />);
  await escape();
  await expectState('?page=2&settings=true', 'settings');
  await go(-1);
  await expectState('?page=2&settings=true', 'settings');
});

test('controlled, it asks its owner to follow the URL', async () => {
  function Controlled() {
    const [open, setOpen] = useState(false);
    return <Example open={open} onOpenChange={setOpen} />;
  }
  history.pushState(null, '', '?settings=true');
  const entries = history.length;
  render(<Controlled />);
  await expectState('?settings=true', 'settings');
  expect(history.length).toBe(entries);
  await go(-1);
  await expectState('?page=2');
});

test('controlled, the URL follows the prop', async () => {
  const { rerender } = render(<Example open />);
  await expectState('?page=2&settings=true', 'settings');
  rerender(<Example open={false} />);
  await expectState('?page=2');
});

test('without paramName the URL is left alone', async () => {
  render(<Example paramName={undefined} />);
  await press('Open settings');
  await expectState('?page=2', 'settings');
});

test('an opening by the URL can be cancelled, and is reported as a handle reports one', async () => {
  const handle = createDialogHandle();
  const heard = [];
  function refuse(_open, details) {
    details.cancel();
    heard.push([details.reason, details.isCanceled, Object.keys(details).sort()]);
  }
  start('?settings=true');
  render(<Example handle={handle} onOpenChange={refuse} />);
  await expectState('');
  handle.open(null);
  expect(heard).toEqual([heard[1], heard[1]]);
});

test('defaultOpen and actionsRef work beside it', async () => {
  const actionsRef = createRef();
  render(<Example defaultOpen actionsRef={actionsRef} />);
  await expectState('?page=2&settings=true', 'settings');
  actionsRef.current.close();
  await expectState('?page=2');
});

function Opener({ id }) {
  const [, setId] = useUrlParam('issue');
  return <button onClick={() => setId(id)}>Show</button>;
}

function Details() {
  const [id, setId] = useUrlParam('issue');
  return (
    <Dialog open={id !== null} onOpenChange={() => setId(null)}>
      <DialogContent aria-label={id} />
    </Dialog>
  );
}

test('useUrlParam shares any text between components, and follows Back and Forward', async () => {
  render(
    <StrictMode>
      <Opener id="a&b=ü #1" />
      <Details />
    </StrictMode>,
  );
  await press('Show');
  await expectState('?page=2&issue=a%26b%3D%C3%BC+%231', 'a&b=ü #1');
  await go(-1);
  await expectState('?page=2');
  await go(1);
  await expectState('?page=2&issue=a%26b%3D%C3%BC+%231', 'a&b=ü #1');
  await escape();
  await expectState('?page=2');
});

test('useUrlParam hydrates a deep link without a mismatch', async () => {
  start('?issue=7');
  const container = addContainer();
  container.innerHTML = renderToString(<Details />);
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, <Details />, { onRecoverableError });
  onCleanup(() => root.unmount());
  await expectState('?issue=7', '7');
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test('paramName and useUrlParam share a parameter, whichever writes it', async () => {
  function Reader() {
    const [, setValue] = useUrlParam('settings');
    return (
      <Example>
        <button onClick={() => setValue(null)}>Clear</button>
      </Example>
    );
  }
  const Shown = () => <output>{useUrlParam('settings')[0] ?? 'none'}</output>;
  render(
    <>
      <Reader />
      <Shown />
    </>,
  );
  for (const close of [escape, () => press('Clear'), escape]) {
    await press('Open settings');
    await expect.poll(() => document.querySelector('output').textContent).toBe('true');
    await close();
    await expectState('?page=2');
    expect(document.querySelector('output').textContent).toBe('none');
  }
});
