import { render, screen } from '@testing-library/react';
import { CopyButton, Dialog, DialogContent, Theme } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/copy-button/CopyButton.stories.tsx';
import {
  announcements,
  box,
  css,
  describeConformance,
  describeStories,
  findSlot,
  getSlot,
  NativeDialog,
  onCleanup,
  querySlot,
  watchClipboard,
} from '../support/index.ts';

describeStories('copy-button', stories);
describeConformance('copy-button', {
  CopyButton: {
    slot: 'copy-button-root',
    slots: ['icon', 'label'],
    render: (props) => <CopyButton value="a" children="Copy" {...props} />,
  },
});

const button = () => getSlot('copy-button-root');

test('it copies, says and announces so, keeps its name and width, and goes back', async () => {
  const written = watchClipboard();
  const onCopied = vi.fn();
  const ui = (timeout: number) => (
    <CopyButton value={'a\n<b>'} timeout={timeout} onCopied={onCopied} classNames={{ status: 'mine' }}>
      Copy the address
    </CopyButton>
  );
  const { rerender } = render(ui(60_000));
  const { width } = box(button());
  await userEvent.click(button());
  await expect.poll(announcements).toEqual(['Copied']);
  expect([written, onCopied.mock.calls]).toEqual([['a\n<b>'], [['a\n<b>']]]);
  expect(document.querySelector('.mine')!.textContent).toBe('Copied');
  expect([css(getSlot('copy-button-label'), 'opacity'), box(button()).width]).toEqual(['0', width]);
  screen.getByRole('button', { name: 'Copy the address' });
  rerender(ui(1));
  await expect.poll(() => querySlot('copy-button-status')).toBeNull();
});

test('a late value is promised to the clipboard during the press, as Safari needs, and the button waits', async () => {
  const written = watchClipboard();
  const late = Promise.withResolvers<string>();
  render(<CopyButton value={() => late.promise} />);
  await userEvent.click(button());
  expect(navigator.clipboard.write).toHaveBeenCalledOnce();
  expect(button().ariaBusy).toBe('true');
  late.resolve('token');
  await expect.poll(announcements).toEqual(['Copied']);
  expect([written, button().ariaBusy, document.activeElement]).toEqual([['token'], null, button()]);
});

test.each([
  ['null', null, 'nothing to copy'],
  ['empty', async () => '', 'nothing to copy'],
  ['rejected', () => Promise.reject(new Error('Offline')), 'Offline'],
  ['thrown', () => JSON.parse('{'), 'JSON'],
])('a value that is %s fails in words, and leaves the clipboard alone', async (_, value, cause) => {
  const written = watchClipboard();
  const onCopyError = vi.fn();
  render(
    <Theme messages={{ copyFailed: 'Nicht kopiert' }}>
      <CopyButton value={value} onCopyError={onCopyError} />
    </Theme>,
  );
  await userEvent.click(screen.getByRole('button', { name: 'Copy' }));
  await expect.poll(announcements).toEqual(['Nicht kopiert']);
  expect(getSlot('copy-button-status').textContent).toBe('Nicht kopiert');
  expect(button().scrollWidth).toBe(button().clientWidth);
  expect([written, onCopyError.mock.calls[0][0].message]).toEqual([[], expect.stringContaining(cause)]);
});

const modals = {
  Dialog: (ui) => (
    <Dialog open>
      <DialogContent aria-label="Share">{ui}</DialogContent>
    </Dialog>
  ),
  'a native dialog': (ui) => <NativeDialog>{ui}</NativeDialog>,
};

test.each(Object.keys(modals))('with no Clipboard API it copies inside %s, and keeps focus', async (kind) => {
  onCleanup(() => vi.restoreAllMocks());
  vi.spyOn(navigator, 'clipboard', 'get').mockReturnValue(undefined as never);
  const setData = vi.spyOn(DataTransfer.prototype, 'setData');
  render(modals[kind](<CopyButton value="secret" />));
  await userEvent.click(await findSlot('copy-button-root'));
  await expect.poll(announcements).toEqual(['Copied']);
  expect([setData.mock.calls, document.activeElement]).toEqual([[['text/plain', 'secret']], button()]);
});

test('a browser that refuses every way is a failure, and no form is sent', async () => {
  onCleanup(() => vi.restoreAllMocks());
  vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValue(new Error('Denied'));
  // Chrome answers true even when it copied nothing.
  vi.spyOn(document, 'execCommand').mockReturnValue(true);
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <CopyButton value="a" />
    </form>,
  );
  await userEvent.click(button());
  await expect.poll(announcements).toEqual(['Could not copy']);
  expect(onSubmit).not.toHaveBeenCalled();
});
