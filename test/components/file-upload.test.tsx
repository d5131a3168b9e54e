import { render } from '@testing-library/react';
import { Field, FieldLabel, FileUpload, Form, Theme } from 'lacquer-ui';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import Sending from '../../stories/file-upload/examples/Sending.tsx';
import * as stories from '../../stories/file-upload/FileUpload.stories.tsx';
import { pretend } from '../../stories/file-upload/pretend.ts';
import { pasteFiles, transferOf } from '../support/files.ts';
import {
  addContainer,
  allSlots,
  announcements,
  box,
  checkedSlots,
  describeConformance,
  describeStories,
  getSlot,
  onCleanup,
  querySlot,
  settle,
  showStory,
} from '../support/index.ts';

const file = (name, type = '', size = 1) => new File([new Uint8Array(size)], name, { type, lastModified: 1 });
const one = [file('a.txt')];

// No story rests where these show. Tests below cover them.
checkedSlots.add('file-upload-refusals');
describeStories('file-upload', stories);
describeConformance('file-upload', {
  FileUpload: {
    slot: 'file-upload-root',
    refTo: '[type="file"]',
    restTo: '[type="file"]',
    slots: ['trigger', 'input', 'list', 'item', 'preview', 'name', 'size', 'error', 'retry', 'remove'],
    render: (props) => (
      <FileUpload defaultValue={one} getStatus={() => ({ error: 'No.' })} onRetry={() => {}} {...props} />
    ),
  },
});

const input = () => getSlot('file-upload-input') as HTMLInputElement;
const listed = () => allSlots('file-upload-name').map((name) => name.textContent);
const submitted = () => new FormData(document.forms[0]).getAll('it').map((entry: File) => entry.name);
const reasons = () => [...(querySlot('file-upload-refusals')?.children ?? [])].map((line) => line.textContent);
const press = (name) => page.getByRole('button', { name, exact: true }).click();
const show = (props = {}) =>
  render(
    <form>
      <FileUpload name="it" multiple {...props} />
    </form>,
  );

/** Returns whether the browser was kept from opening the files. */
function drag(type, ...files) {
  const event = new DragEvent(type, { dataTransfer: transferOf(...files), bubbles: true, cancelable: true });
  flushSync(() => input().dispatchEvent(event));
  return event.defaultPrevented;
}

/** What a picker does when it closes. */
function pick(event, ...files) {
  input().files = transferOf(...files).files;
  flushSync(() => input().dispatchEvent(new Event(event, { bubbles: true })));
}

test('chosen, dropped and pasted files add up in FormData, and a removed one can be chosen again', async () => {
  show();
  await userEvent.upload(input(), file('a'));
  await userEvent.upload(input(), file('b'));
  drag('drop', file('c'));
  pasteFiles(file('not focused'));
  input().focus();
  pasteFiles(file('d'));
  await press('Remove b');
  await expect.element(page.getByRole('button', { name: 'Remove c' })).toHaveFocus();
  expect([listed(), submitted()]).toEqual(Array(2).fill(['a', 'c', 'd']));
  await userEvent.upload(input(), file('b'));
  expect([listed(), submitted()]).toEqual(Array(2).fill(['a', 'c', 'd', 'b']));
  await expect.poll(announcements).toEqual(['Added a', 'Added b', 'Added c', 'Added d', 'Removed b', 'Added b']);
});

test('each refused file is named with its reason, and the rest are kept', async () => {
  const onRefuse = vi.fn();
  show({ accept: '.txt', maxSize: 1500, maxFiles: 2, defaultValue: one, onRefuse, classNames: { refusals: 'mine' } });
  pick('change', file('b.exe'), file('c.txt', '', 1501), file('a.txt'), file('d.txt', '', 1500), file('e.txt'));
  expect(reasons()).toEqual([
    'b.exe is not an accepted type of file.',
    'c.txt is larger than 1.5 kB.',
    'a.txt is already added.',
    'e.txt is over the limit of 2 files.',
  ]);
  expect(onRefuse.mock.calls[0][0].map(({ reason }) => reason)).toEqual(['accept', 'maxSize', 'repeat', 'maxFiles']);
  expect(submitted()).toEqual(['a.txt', 'd.txt']);
  expect(getSlot('file-upload-refusals')).toHaveClass('mine');
  expect(input()).toHaveAccessibleDescription(reasons().join(' '));
  await expect.poll(announcements).toEqual(['Added d.txt', reasons().join(' ')]);
  document.forms[0].reset();
  expect([reasons(), submitted()]).toEqual([[], ['a.txt']]);
  await expect.poll(() => input().files.length).toBe(1);
});

test.each([
  ['.jpg', 'A.JPG', '', true],
  ['.PDF, .tar.gz', 'a.tar.gz', 'application/gzip', true],
  ['image/*', 'IMG.HEIC', '', true],
  ['image/jpeg', 'a.JPG', '', true],
  ['text/csv', 'a.csv', 'application/vnd.ms-excel', true],
  ['*/*', 'Makefile', '', true],
  ['image/*', 'Makefile', '', false],
  ['image/*,', 'a.pdf', 'application/pdf', false],
  ['.jpg', 'a.jpg.exe', '', false],
])('accept="%s" and the dropped %s of type "%s": %s', (accept, name, type, taken) => {
  show({ accept });
  drag('drop', file(name, type));
  expect([listed().length, reasons().length]).toEqual(taken ? [1, 0] : [0, 1]);
});

test('a dropped folder is refused', () => {
  show();
  const spy = vi
    .spyOn(DataTransferItem.prototype, 'webkitGetAsEntry')
    .mockReturnValueOnce({ isDirectory: true } as never);
  onCleanup(() => spy.mockRestore());
  drag('drop', file('Photos'), file('a'));
  expect([listed(), reasons()]).toEqual([['a'], ['Photos is a folder.']]);
});

test('one file is replaced by the next, but not by a refused one or a cancelled picker', () => {
  show({ multiple: false, accept: '.txt', defaultValue: one });
  pick('change');
  pick('change', file('b.exe'));
  expect(submitted()).toEqual(['a.txt']);
  drag('drop', file('c.txt'), file('d.txt'));
  expect([submitted(), reasons()]).toEqual([['c.txt'], ['d.txt is over the limit of 1 file.']]);
  pick('cancel', file('c.txt', '', 9));
  expect(getSlot('file-upload-size').textContent).toBe('9 bytes');
});

test('a controlled value that ignores a choice is what is submitted', () => {
  show({ value: one });
  pick('change', file('b'));
  expect([listed(), submitted()]).toEqual([['a.txt'], ['a.txt']]);
});

test.each([
  [{}, true],
  [{ disabled: true }, false],
  [{ readOnly: true }, false],
])('with %j, a drag shows and drops: %s; the page is never left', async (props, takes) => {
  show(props);
  const dragging = () => getSlot('file-upload-trigger').hasAttribute('data-dragging');
  expect(drag('dragover', file('a'))).toBe(true);
  await settle();
  expect(dragging()).toBe(takes);
  expect([drag('drop', file('a')), dragging(), listed().length]).toEqual([true, false, Number(takes)]);
});

test('a file that was chosen before hydration is kept', async () => {
  const container = addContainer();
  container.innerHTML = renderToString(<FileUpload />);
  input().files = transferOf(file('early')).files;
  const root = hydrateRoot(
    container,
    <StrictMode>
      <FileUpload />
    </StrictMode>,
  );
  onCleanup(() => root.unmount());
  await expect.poll(listed).toEqual(['early']);
  expect([input().files.length, reasons()]).toEqual([1, []]);
});

test('a Field names it, validates its files and follows its state, and Form gives the files', async () => {
  const [validate, onFormSubmit] = [vi.fn(), vi.fn()];
  render(
    <StrictMode>
      <Form onFormSubmit={onFormSubmit}>
        <Field name="it" validationMode="onChange" validate={validate}>
          <FieldLabel>Receipt</FieldLabel>
          <FileUpload variant="button" />
        </Field>
      </Form>
    </StrictMode>,
  );
  const marks = () => ['filled', 'dirty'].filter((mark) => mark in getSlot('field-root').dataset);
  expect(input()).toHaveAccessibleName('Receipt Choose file');
  expect(marks()).toEqual([]);
  drag('drop', one[0]);
  document.forms[0].requestSubmit();
  expect(validate.mock.lastCall[0][0]).toBe(one[0]);
  expect(onFormSubmit.mock.lastCall[0].it[0]).toBe(one[0]);
  expect(marks()).toEqual(['filled', 'dirty']);
  await press('Remove a.txt');
  expect([validate.mock.lastCall[0], marks(), document.activeElement]).toEqual([[], [], input()]);
});

test('a name stays text and fits, and a size is in the theme’s locale', () => {
  const name = `<img src=x>${'long'.repeat(50)}.txt`;
  render(
    <Theme locale="de" style={{ width: 240 }}>
      <FileUpload value={[file(name, '', 1_250_000), file('b', '', 999_999)]} />
    </Theme>,
  );
  expect([listed()[0], document.querySelector('img')]).toEqual([name, null]);
  expect(allSlots('file-upload-size').map((size) => size.textContent.replace(/\s/, ' '))).toEqual(['1,3 MB', '1 MB']);
  expect(box(getSlot('file-upload-remove')).right).toBeLessThan(box(getSlot('theme-root')).right);
});

test('an image has a preview, a broken one an icon, and every object URL is freed', async () => {
  const [made, freed] = [vi.spyOn(URL, 'createObjectURL'), vi.spyOn(URL, 'revokeObjectURL')];
  onCleanup(() => vi.restoreAllMocks());
  const live = () => made.mock.results.length - new Set(freed.mock.calls.flat()).size;
  const good = new File(['<svg xmlns="http://www.w3.org/2000/svg"/>'], 'a.svg', { type: 'image/svg+xml' });
  const { unmount } = render(
    <StrictMode>
      <FileUpload defaultValue={[good, file('b.png', 'image/png')]} />
    </StrictMode>,
  );
  await expect
    .poll(() => allSlots('file-upload-preview').map((preview) => preview.firstElementChild.localName))
    .toEqual(['img', 'svg']);
  expect(live()).toBe(2);
  await press('Remove a.svg');
  expect(live()).toBe(1);
  unmount();
  expect(live()).toBe(0);
});

test('a row shows its progress', async () => {
  await showStory(stories, 'Statuses');
  await expect
    .element(page.getByRole('progressbar', { name: 'Uploading programme.pdf' }))
    .toHaveAttribute('aria-valuenow', '60');
});

test.each([
  ['the local server', undefined],
  ['a static host’s stand-in', pretend],
])('the example sends to %s, fails, retries and announces it', async (_name, send) => {
  render(<Sending send={send} />);
  drag('drop', file('fail.txt'));
  await expect.poll(announcements).toContain('fail.txt: The server refused it.');
  await press('Retry fail.txt');
  await expect.element(page.getByRole('button', { name: 'Remove fail.txt' })).toHaveFocus();
  await expect.element(page.getByRole('img', { name: 'Uploaded fail.txt' })).toBeVisible();
  await expect.poll(announcements).toContain('Uploaded fail.txt');
});
