import { render } from '@testing-library/react';
import { Dialog, DialogContent, SearchInput } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/search-input/SearchInput.stories.tsx';
import { box, describeConformance, describeStories, findSlot, getSlot } from '../support/index.ts';

describeStories('search-input', stories);
const inner = '[data-slot="search-input-input"]';
describeConformance('search-input', {
  SearchInput: {
    slot: 'search-input-root',
    refTo: inner,
    restTo: inner,
    slots: ['input', 'spinner', 'clear'],
    render: (props) => <SearchInput loading {...props} />,
  },
});

const input = () => getSlot('search-input-input') as HTMLInputElement;

test.each([undefined, ''])(
  'with the placeholder %j, the cross shows with text, empties it as a change, and gives focus',
  async (placeholder) => {
    const [changes, onClear] = [[], vi.fn()];
    render(
      <SearchInput
        placeholder={placeholder}
        onChange={(event) => changes.push(event.target.value)}
        onClear={onClear}
      />,
    );
    expect(getSlot('search-input-clear')).not.toBeVisible();
    await userEvent.keyboard('{Tab}a');
    input().blur();
    await page.getByRole('button', { name: 'Clear' }).click();
    expect([changes, input().value, onClear.mock.calls]).toEqual([['a', ''], '', [[]]]);
    expect(input()).toHaveFocus();
    expect(getSlot('search-input-clear')).not.toBeVisible();
  },
);

test('Escape empties it first, and closes a dialog next', async () => {
  const onOpenChange = vi.fn();
  render(
    <Dialog open onOpenChange={onOpenChange}>
      <DialogContent aria-label="Find">
        <SearchInput defaultValue="a" />
      </DialogContent>
    </Dialog>,
  );
  (await findSlot('search-input-input')).focus();
  await userEvent.keyboard('{Escape}');
  expect([input().value, onOpenChange.mock.calls.length]).toEqual(['', 0]);
  await userEvent.keyboard('{Escape}');
  expect(onOpenChange).toHaveBeenCalledOnce();
});

test('neither an input method’s Escape nor a read-only field’s empties it', async () => {
  const { rerender } = render(<SearchInput defaultValue="a" />);
  input().dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', isComposing: true, bubbles: true }));
  rerender(<SearchInput defaultValue="a" readOnly />);
  await userEvent.keyboard('{Tab}{Escape}');
  expect(input().value).toBe('a');
  expect(getSlot('search-input-clear')).not.toBeVisible();
});

test('loading shows a spinner, and leaves the text and the focus in place', async () => {
  const { rerender } = render(<SearchInput />);
  input().focus();
  const { left } = box(input());
  rerender(<SearchInput loading />);
  await expect.element(page.getByRole('status', { name: 'Loading' })).toBeVisible();
  expect([box(input()).left, document.activeElement]).toEqual([left, input()]);
});
