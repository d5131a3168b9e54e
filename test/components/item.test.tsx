import { render, screen } from '@testing-library/react';
import {
  Badge,
  Button,
  Checkbox,
  Item,
  ItemActions,
  ItemContent,
  ItemDescription,
  ItemMedia,
  ItemTitle,
} from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/item/Item.stories.tsx';
import Sortable from '../../stories/item/examples/Sortable.tsx';
import {
  allSlots,
  box,
  clickAt,
  colorOf,
  css,
  describeConformance,
  describeStories,
  getSlot,
} from '../support/index.ts';

describeStories('item', stories);
describeConformance('item', {
  Item: { slot: 'item-root', render: (props) => <Item {...props} /> },
  ItemMedia: { slot: 'item-media', render: (props) => <ItemMedia {...props} /> },
  ItemContent: { slot: 'item-content', render: (props) => <ItemContent {...props} /> },
  ItemTitle: { slot: 'item-title', render: (props) => <ItemTitle {...props} /> },
  ItemDescription: { slot: 'item-description', render: (props) => <ItemDescription {...props} /> },
  ItemActions: { slot: 'item-actions', render: (props) => <ItemActions {...props} /> },
});

test('a title that is a link covers its row and rings it, and the actions still work', async () => {
  const [follow, assign] = [vi.fn((event) => event.preventDefault()), vi.fn()];
  render(
    <Item>
      <ItemMedia>
        <Checkbox aria-label="Select" />
      </ItemMedia>
      <ItemContent>
        <ItemTitle truncate render={<a href="#a" onClick={follow} />}>
          Title
        </ItemTitle>
        <ItemDescription>Text</ItemDescription>
      </ItemContent>
      <ItemActions>
        <Badge>New</Badge>
        <Button onClick={assign}>Assign</Button>
      </ItemActions>
    </Item>,
  );
  for (const slot of ['item-description', 'badge-root', 'button-root', 'checkbox-root']) await clickAt(getSlot(slot));
  expect([follow.mock.calls.length, assign.mock.calls.length, getSlot('checkbox-root').ariaChecked]).toEqual([
    2,
    1,
    'true',
  ]);
  await userEvent.keyboard('{Tab}');
  expect([getSlot('item-root'), getSlot('item-title')].map((one) => css(one, 'outline-style'))).toEqual([
    'solid',
    'none',
  ]);
});

test('long text is cut beside the actions, which go under it only in a narrow row', () => {
  const ui = (width: number) => (
    <Item style={{ width }}>
      <ItemContent>
        <ItemTitle truncate>{'Long title '.repeat(30)}</ItemTitle>
      </ItemContent>
      <ItemActions>
        <Button>Assign</Button>
      </ItemActions>
    </Item>
  );
  const isUnder = () => box(getSlot('item-actions')).top >= box(getSlot('item-content')).bottom;
  const { rerender } = render(ui(300));
  expect([isUnder(), box(getSlot('item-title')).height]).toEqual([false, 20]);
  rerender(ui(160));
  expect([isUnder(), getSlot('item-root').scrollWidth]).toEqual([true, 158]);
});

test('only a row that is current is marked', () => {
  render(
    <>
      <Item aria-current="page" />
      <Item>
        <ItemTitle aria-current />
      </Item>
      <Item aria-current={false} />
    </>,
  );
  expect(allSlots('item-root').map((one) => css(one, 'background-color') === colorOf('var(--color-accent)'))).toEqual([
    true,
    true,
    false,
  ]);
});

test.each([
  ['Space', ['Design', 'Triage', 'Build', 'Review'], 'Dropped Triage, position 2'],
  ['Escape', ['Triage', 'Design', 'Build', 'Review'], 'Cancelled'],
])('the sortable list moves a row by keyboard, and ends on %s', async (key, order, words) => {
  const onChange = vi.fn();
  render(<Sortable onChange={onChange} />);
  const said = () => document.querySelector('[id^="dnd-kit-announcement"]')?.textContent;
  const handle = screen.getByRole('button', { name: 'Move Triage' });
  await expect.poll(() => handle.ariaRoleDescription).toBe('draggable');
  handle.focus();
  await userEvent.keyboard('{Space}');
  await expect.poll(said).toContain('Triage, position 1');
  await userEvent.keyboard('{ArrowDown}');
  await expect.poll(said).toBe('Triage, position 2');
  await userEvent.keyboard(`{${key}}`);
  await expect.poll(said).toBe(words);
  await expect.poll(() => allSlots('item-title').map((one) => one.textContent)).toEqual(order);
  await expect.poll(() => document.activeElement).toBe(handle);
  expect(onChange.mock.calls).toEqual(key === 'Space' ? [[order]] : []);
});
