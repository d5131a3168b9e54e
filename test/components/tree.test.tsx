import { render } from '@testing-library/react';
import { Theme } from 'lacquer-ui';
import { Tree } from 'lacquer-ui/tree';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/tree/Tree.stories.tsx';
import {
  allSlots,
  announcements,
  describeConformance,
  describeStories,
  getSlot,
  isOnTop,
  settle,
  takeWarnings,
} from '../support/index.ts';

const leaf = (label, more = {}) => ({ value: label, label, ...more });
const branch = (label, ...children) => leaf(label, { children });
const food = [
  branch('Fruit', leaf('Apple'), leaf('Éclair'), leaf('Pear', { disabled: true })),
  branch('Greens', leaf('Kale'), branch('Roots', leaf('Beet'))),
  leaf('Green tea'),
];
const Food = (props) => <Tree aria-label="Food" items={food} {...props} />;
const row = (name) => page.getByRole('treeitem', { name, exact: true });
const shown = () => allSlots('tree-label').map((one) => one.textContent);
const focused = () => document.activeElement.textContent;
const marked = (selector) => [...document.querySelectorAll(`[role="treeitem"]${selector}`)].map((one) => one.innerText);

describeStories('tree', stories);
describeConformance('tree', {
  Tree: {
    slot: 'tree-root',
    slots: ['item', 'expander', 'checkbox', 'icon', 'label'],
    render: (props) => <Food items={[leaf('Apple', { icon: <svg /> })]} withCheckboxes {...props} />,
  },
  'Tree that failed to load': {
    slot: 'tree-root',
    slots: ['error'],
    render: (props) => (
      <Food
        items={[leaf('A', { hasChildren: true })]}
        expanded={['A']}
        loadChildren={() => Promise.reject()}
        {...props}
      />
    ),
  },
});

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])('the arrows walk the tree, %s, from one tab stop', async (dir, inward, outward) => {
  render(
    <StrictMode>
      <Theme dir={dir}>
        <Food />
      </Theme>
    </StrictMode>,
  );
  await userEvent.keyboard(`{Tab}${inward}${inward}${inward}`);
  expect(focused()).toBe('Apple');
  expect(document.activeElement).toMatchObject({ ariaLevel: '2', ariaPosInSet: '1', ariaSetSize: '3' });
  expect(marked('[tabindex="0"]')).toEqual(['Apple']);
  await userEvent.keyboard(`${outward}${outward}`);
  expect([focused(), shown()]).toEqual(['Fruit', ['Fruit', 'Greens', 'Green tea']]);
  await userEvent.keyboard('*{End}{ArrowUp}');
  expect(focused()).toBe('Roots');
});

test.each([
  ['e', 'Éclair'],
  ['gg', 'Green tea'],
  ['green t', 'Green tea'],
  ['z', 'Fruit'],
])('typing "%s" goes to %s, and selects nothing', async (text, found) => {
  render(<Food defaultExpanded={['Fruit']} />);
  await userEvent.keyboard(`{Tab}${text}`);
  expect([focused(), marked('[data-selected]')]).toEqual([found, []]);
});

test('one row is selected at a time, a chevron only opens, and a double click acts', async () => {
  const onItemAction = vi.fn();
  render(<Food onItemAction={onItemAction} />);
  await userEvent.click(getSlot('tree-expander'));
  expect([marked('[aria-expanded="true"]'), marked('[aria-selected="true"]')]).toEqual([['Fruit'], []]);
  await row('Apple').click();
  await row('Éclair').click({ modifiers: ['Control'] });
  await row('Pear').click({ force: true });
  expect(marked('[aria-selected="true"]')).toEqual(['Éclair']);
  await row('Green tea').dblClick();
  expect(onItemAction.mock.calls).toEqual([[food[2]]]);
});

test('Shift and Ctrl select several rows, and never a disabled one', async () => {
  const onValueChange = vi.fn();
  render(<Food multiple defaultExpanded={['Fruit']} onValueChange={onValueChange} />);
  await row('Apple').click();
  await row('Greens').click({ modifiers: ['Shift'] });
  expect(onValueChange).toHaveBeenLastCalledWith(['Apple', 'Éclair', 'Greens']);
  await row('Éclair').click({ modifiers: ['Control'] });
  expect(onValueChange).toHaveBeenLastCalledWith(['Apple', 'Greens']);
  await userEvent.keyboard('{Shift>}{Home}{/Shift}');
  expect(onValueChange).toHaveBeenLastCalledWith(['Fruit', 'Apple', 'Éclair']);
});

test('an app that refuses a change keeps its state', async () => {
  render(<Food value={['Green tea']} expanded={[]} />);
  await row('Fruit').click();
  expect([marked('[data-selected]'), shown().length]).toEqual([['Green tea'], 3]);
});

test('a branch ticks its enabled leaves, shows a mixed state, and keeps values that a filter hides', async () => {
  const onValueChange = vi.fn();
  render(<Food withCheckboxes defaultValue={['hidden', 'Roots']} onValueChange={onValueChange} />);
  expect(marked('[aria-checked="mixed"]')).toEqual(['Greens']);
  await row('Fruit').click();
  expect(onValueChange).toHaveBeenLastCalledWith(['hidden', 'Apple', 'Éclair', 'Beet']);
  await userEvent.keyboard(' {ArrowDown} ');
  expect(onValueChange).toHaveBeenLastCalledWith(['hidden', 'Kale', 'Beet']);
  expect(marked('[aria-checked="true"]')).toEqual(['Greens']);
});

test('children load once, take their parent’s tick, and can be asked for again after a failure', async () => {
  const requests = [];
  const loadChildren = () => new Promise((resolve, reject) => requests.push({ resolve, reject }));
  render(
    <StrictMode>
      <Food items={[leaf('Far', { hasChildren: true })]} withCheckboxes loadChildren={loadChildren} />
    </StrictMode>,
  );
  await userEvent.keyboard('{Tab} {ArrowRight}');
  expect(marked('[aria-busy]')).toEqual(['Far']);
  requests[0].reject(new Error('Offline'));
  await expect.poll(announcements).toContain('Far: Could not load');
  expect(getSlot('tree-item').ariaExpanded).toBe('false');
  await userEvent.keyboard('{ArrowRight}');
  requests[1].resolve([leaf('Near')]);
  await expect.poll(() => marked('[aria-checked="true"]')).toEqual(['Far', 'Near']);
  await userEvent.keyboard('{ArrowLeft}{ArrowRight}');
  expect(requests).toHaveLength(2);
});

test('takes a server’s data: none, late, numbers, odd names and repeats', async () => {
  const onValueChange = vi.fn();
  const { rerender } = render(<Food items={null} />);
  expect(shown()).toEqual([]);
  const items = [leaf('One', { value: 1, children: null }), leaf('1'), leaf('constructor'), leaf('1'), null];
  rerender(<Food items={items} onValueChange={onValueChange} />);
  expect(shown()).toEqual(['One', '1', 'constructor']);
  expect(takeWarnings().join()).toContain('repeats the value "1"');
  await row('One').click();
  expect(onValueChange).toHaveBeenLastCalledWith([1]);
});

test('focus stays in the tree when its row is closed away or deleted', async () => {
  const { rerender } = render(<Food expanded={['Fruit']} />);
  await row('Éclair').click();
  rerender(<Food expanded={[]} />);
  expect(focused()).toBe('Fruit');
  await userEvent.keyboard('{ArrowDown}');
  rerender(<Food expanded={[]} items={[food[0], food[2]]} />);
  expect(focused()).toBe('Green tea');
});

test('a control in a label keeps its clicks and keys, and a selection renders only its own row', async () => {
  const renderLabel = vi.fn(({ label }) => (label === 'Fruit' ? <input aria-label="Name" /> : label));
  render(<Food renderLabel={renderLabel} />);
  await page.getByRole('textbox').click();
  await userEvent.keyboard('g a{Home}');
  expect([document.activeElement.value, shown().length]).toEqual(['g a', 3]);
  await row('Green tea').click({ modifiers: ['Control'] });
  await userEvent.keyboard('{ArrowUp}');
  renderLabel.mockClear();
  await userEvent.keyboard(' ');
  expect(renderLabel.mock.calls.map(([item]) => item.label)).toEqual(['Greens', 'Green tea']);
});

const many = (length) => Array.from({ length }, (_, index) => leaf(`Row ${index}`));

test('a virtual tree has no more elements for ten times the rows, and keeps its focus far down', async () => {
  const { rerender } = render(<Food virtualized items={many(1000)} />);
  await settle();
  const count = shown().length;
  rerender(<Food virtualized items={many(10_000)} />);
  await settle();
  expect(shown()).toHaveLength(count);
  await userEvent.keyboard('{Tab}{End}');
  await settle();
  expect([focused(), isOnTop(document.activeElement)]).toEqual(['Row 9999', true]);
  getSlot('tree-root').scrollTop = 0;
  await expect.poll(shown).toContain('Row 0');
  await userEvent.keyboard('{ArrowUp}');
  expect([focused(), isOnTop(document.activeElement)]).toEqual(['Row 9998', true]);
});

test.each([false, true])('a server renders the open rows (virtualized: %s)', (virtualized) => {
  expect(renderToString(<Food virtualized={virtualized} defaultExpanded={['Greens']} />)).toContain('>Kale<');
});
