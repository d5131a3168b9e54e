import { render } from '@testing-library/react';
import { Dialog, DialogContent, Field, FieldError, TagsInput } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/tags-input/TagsInput.stories.tsx';
import { pasteText } from '../support/files.ts';
import {
  allSlots,
  announcements,
  checkedSlots,
  describeConformance,
  describeStories,
  findSlot,
  getSlot,
  querySlot,
  settle,
} from '../support/index.ts';

// No story rests where these show. Tests below cover them.
checkedSlots.add('tags-input-refusal').add('tags-input-popup');
describeStories('tags-input', stories);
const inner = '[data-slot="tags-input-input"]';
describeConformance('tags-input', {
  TagsInput: {
    slot: 'tags-input-input-group',
    refTo: inner,
    restTo: inner,
    slots: ['input', 'chips', ['chip', 'combobox-chip']],
    render: (props) => <TagsInput defaultValue={['a']} {...props} />,
  },
});

const input = () => getSlot('tags-input-input') as HTMLInputElement;
const tags = () => allSlots('combobox-chip').map((one) => one.textContent);
const state = () => [tags(), input().value, querySlot('tags-input-refusal')?.textContent];
const options = () =>
  page
    .getByRole('option')
    .elements()
    .map((one) => one.textContent);

function show(props = {}) {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <TagsInput aria-label="Tags" name="tags" {...props} />
      <button>Send</button>
    </form>,
  );
  input().focus();
  return onSubmit;
}

test('Enter, a comma and leaving each add a tag; Enter submits only when there is no text', async () => {
  const onSubmit = show();
  await userEvent.keyboard(' new york {Enter}b,,c{Tab}');
  expect(state()).toEqual([['new york', 'b', 'c'], '', undefined]);
  expect(new FormData(document.forms[0]).getAll('tags')).toEqual(tags());
  expect(onSubmit).not.toHaveBeenCalled();
  input().focus();
  await userEvent.keyboard('{Backspace}{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
  await expect.poll(announcements).toEqual(['Added new york', 'Added b', 'Added c', 'Removed c']);
});

test.each([
  ['a, b,c', ['xa', 'b', 'c']],
  ['a\r\nb\r\n\r\nc\r\n', ['xa', 'b', 'c']],
  ['a\tb', ['xa', 'b']],
  ['赤、青，<b>緑</b>', ['x赤', '青', '<b>緑</b>']],
])('the pasted %j splits, with what was typed', async (text, expected) => {
  show();
  await userEvent.keyboard('x');
  pasteText(text);
  expect(state()).toEqual([expected, '', undefined]);
  await expect.poll(announcements).toEqual([`Added ${expected.length} items`]);
});

test('separators replace the comma, and caseSensitive tells spellings apart', () => {
  show({ separators: [';'], caseSensitive: true });
  pasteText('Doe, Jane;a\nA');
  expect(tags()).toEqual(['Doe, Jane', 'a', 'A']);
});

test.each([
  ['a repeat', {}, 'ONE', 'ONE is already added.'],
  ['one too many', { max: 1 }, 'two', 'Add at most 1 tag.'],
  ['an invalid tag', { validate: (tag) => `No ${tag}.` }, 'two', 'No two.'],
])('%s is refused with its reason, and the text is kept', async (_name, props, text, reason) => {
  show({ defaultValue: ['one'], items: ['twofold'], classNames: { refusal: 'mine' }, ...props });
  await userEvent.keyboard(text);
  for (const key of [',', '{Enter}', '{Tab}']) {
    await userEvent.keyboard(key);
    await settle();
    expect([...state(), input().ariaExpanded], key).toEqual([['one'], text, reason, 'false']);
  }
  expect(getSlot('tags-input-refusal')).toHaveClass('mine');
  expect(input()).toHaveAccessibleDescription(reason);
  await expect.poll(announcements).toContain(reason);
  document.forms[0].reset();
  expect(state()).toEqual([['one'], '', undefined]);
});

test('of a pasted list the good are added, and the rest stay to be mended', async () => {
  show({ validate: (tag) => !tag.includes('@') && `${tag}?` });
  pasteText('a@x\nb\nc@x\nd');
  expect(state()).toEqual([['a@x', 'c@x'], 'b, d', 'b? d?']);
  await userEvent.keyboard('{End}@x');
  expect(state()).toEqual([['a@x', 'c@x'], 'b, d@x', undefined]);
  await userEvent.keyboard('{Enter}');
  expect(state()).toEqual([['a@x', 'c@x', 'd@x'], 'b', 'b?']);
});

test('Enter during composition adds nothing, in Safari’s order too, and a comma needs no key', async () => {
  show();
  await userEvent.keyboard('a');
  await cdp().send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  const enter = (init) => input().dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, ...init }));
  enter({ isComposing: true });
  await cdp().send('Input.insertText', { text: '日本' });
  enter({ keyCode: 229 });
  await settle();
  expect(state()).toEqual([[], 'a日本', undefined]);
  await cdp().send('Input.insertText', { text: '、' });
  await expect.poll(state).toEqual([['a日本'], '', undefined]);
});

test('a suggestion is added in place of the text, by key or by press, and is then not offered', async () => {
  show({ items: ['React', null, 'Redux', 'Vue'], classNames: { popup: 'mine' } });
  await userEvent.keyboard('re');
  await expect.poll(options).toEqual(['React', 'Redux']);
  expect(getSlot('tags-input-popup')).toHaveClass('mine');
  await userEvent.keyboard('{ArrowDown}{Enter}');
  await expect.poll(state).toEqual([['React'], '', undefined]);
  await userEvent.keyboard('re');
  await expect.poll(options).toEqual(['Redux']);
  await page.getByRole('option').click();
  await expect.poll(state).toEqual([['React', 'Redux'], '', undefined]);
});

test('Escape closes the list, then drops the text, then closes a dialog, and never drops a tag', async () => {
  const onOpenChange = vi.fn();
  render(
    <Dialog open onOpenChange={onOpenChange}>
      <DialogContent aria-label="Edit">
        <TagsInput items={['bb']} defaultValue={['a']} />
      </DialogContent>
    </Dialog>,
  );
  (await findSlot('tags-input-input')).focus();
  await userEvent.keyboard('b');
  await findSlot('tags-input-popup');
  for (const [text, closes] of [
    ['b', 0],
    ['', 0],
    ['', 1],
  ]) {
    await userEvent.keyboard('{Escape}');
    await expect.poll(() => querySlot('tags-input-popup')).toBe(null);
    expect([tags(), input().value, onOpenChange.mock.calls.length]).toEqual([['a'], text, closes]);
  }
});

test('a Field that validates on blur sees the tag that leaving added', async () => {
  render(
    <Field validationMode="onBlur" validate={(value) => `Got ${value}.`}>
      <TagsInput />
      <FieldError />
    </Field>,
  );
  await userEvent.keyboard('{Tab}a');
  input().blur();
  await expect.element(page.getByRole('alert')).toHaveTextContent('Got a.');
});

test('a server’s gaps and repeats are passed over, and read-only takes no paste', () => {
  render(<TagsInput defaultValue={['a', null, 'a', '', 'b']} readOnly />);
  input().focus();
  pasteText('c,d');
  expect(state()).toEqual([['a', 'b'], '', undefined]);
});
