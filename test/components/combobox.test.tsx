import { render } from '@testing-library/react';
import * as L from 'lacquer-ui';
import { renderToString } from 'react-dom/server';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/combobox/Combobox.stories.tsx';
import Async from '../../stories/combobox/examples/Async.tsx';
import InputInPopup from '../../stories/combobox/examples/InputInPopup.tsx';
import Virtualized from '../../stories/combobox/examples/Virtualized.tsx';
import {
  allSlots,
  box,
  css,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  isOnTop,
  settle,
  takeWarnings,
  tap,
  translated,
  translatePage,
} from '../support/index.ts';
import {
  control,
  countries,
  describeListControl,
  highlighted,
  listClosed,
  option,
  optionTexts,
  shownText,
  submitted,
} from '../support/lists.tsx';

const ui = (root?: object, input?: object, content?: object) => (
  <L.Combobox items={countries} {...root}>
    <L.ComboboxInput {...input} />
    <L.ComboboxContent {...content} />
  </L.Combobox>
);
const opened = { open: true, defaultValue: 'fr' };
const several = { multiple: true, name: 'visited', defaultValue: ['fr', 'jp'] };
const inList = (children) => ui(opened, {}, { children });
const inRoot = (children) => <L.Combobox items={countries}>{children}</L.Combobox>;
const input = '[data-slot="combobox-input"]';
const chips = () => allSlots('combobox-chip').map((chip) => chip.textContent);
const spoken = (slot: string) => getSlot(slot).textContent.replaceAll('\u2060', '');

describeStories('combobox', stories);
describePopup('combobox-popup', ui(opened));
describeConformance('combobox', {
  ComboboxInput: {
    slot: 'combobox-input-group',
    refTo: input,
    restTo: input,
    slots: ['input', 'chips', 'chip', 'clear', 'trigger'],
    render: (props) => ui({ multiple: true, defaultValue: ['fr'] }, { withClear: true, ...props }),
  },
  ComboboxChip: {
    slot: 'combobox-chip',
    slots: [
      ['text', 'combobox-chip-text'],
      ['remove', 'combobox-chip-remove'],
    ],
    render: (props) => ui(several, { children: <L.ComboboxChip {...props} /> }),
  },
  ComboboxTrigger: {
    slot: 'combobox-trigger',
    slots: ['value', 'icon'],
    render: (props) => inRoot(<L.ComboboxTrigger {...props} />),
  },
  ComboboxLabel: { slot: 'combobox-label', render: (props) => inRoot(<L.ComboboxLabel {...props} />) },
  ComboboxContent: {
    slot: 'combobox-popup',
    slots: ['portal', 'backdrop', 'positioner', 'arrow', 'list', 'empty', 'status'],
    render: (props) => ui(opened, {}, { withArrow: true, withBackdrop: true, ...props }),
  },
  ComboboxList: { slot: 'combobox-list', render: (props) => inList(<L.ComboboxList {...props} />) },
  ComboboxItem: { slot: 'combobox-item', render: (props) => inList(<L.ComboboxItem value="fr" {...props} />) },
  ComboboxItemIndicator: {
    slot: 'combobox-item-indicator',
    render: (props) =>
      inList(
        <L.ComboboxItem value="fr">
          <L.ComboboxItemIndicator {...props} />
        </L.ComboboxItem>,
      ),
  },
  ComboboxGroup: { slot: 'combobox-group', render: (props) => inList(<L.ComboboxGroup {...props} />) },
  ComboboxGroupLabel: {
    slot: 'combobox-group-label',
    render: (props) =>
      inList(
        <L.ComboboxGroup>
          <L.ComboboxGroupLabel {...props} />
        </L.ComboboxGroup>,
      ),
  },
  ComboboxRow: { slot: 'combobox-row', render: (props) => inList(<L.ComboboxRow {...props} />) },
  ComboboxSeparator: { slot: 'combobox-separator', render: (props) => inList(<L.ComboboxSeparator {...props} />) },
});
describeListControl('combobox', { ui, boxSlot: 'combobox-input-group' });

test('by keyboard: typing narrows by label, Enter chooses, and stray text is undone', async () => {
  const onValueChange = vi.fn();
  render(
    <>
      {ui({ onValueChange })}
      <button>Next</button>
    </>,
  );
  await userEvent.tab();
  await userEvent.keyboard('AN');
  await expect.poll(optionTexts).toEqual(['Germany', 'France', 'Ghana', 'Japan']);
  await userEvent.keyboard('c{ArrowDown}');
  await expect.poll(() => [optionTexts(), highlighted()]).toEqual([['France'], 'France']);
  await userEvent.keyboard('{Enter}');
  await listClosed();
  expect(onValueChange).toHaveBeenCalledExactlyOnceWith('fr', expect.anything());
  await userEvent.keyboard('zz');
  await expect.poll(() => spoken('combobox-empty')).toBe('No results');
  await userEvent.tab();
  await expect.element(page.getByText('Next')).toHaveFocus();
  await expect.poll(shownText).toBe('France');
});

describe('what is stored', () => {
  const records = [
    { id: 1, name: 'France' },
    { id: 2, name: 'Japan' },
  ];
  const collection = L.createComboboxItems(records, { getValue: (one) => one.id, getLabel: (one) => one.name });
  test.each([
    ['an option, its value', { defaultValue: 'fr' }, 'jp'],
    ['an option, whole, if the app holds one', { defaultValue: countries[1] }, countries[3]],
    ['a string', { items: ['France', 'Japan'], defaultValue: 'France' }, 'Japan'],
    ['a record, whole', { items: records, defaultValue: records[0], itemToStringLabel: (one) => one.name }, records[1]],
    ['a record of a collection, its id', { items: collection, defaultValue: 1 }, 2],
    ['an option of filteredItems', { items: undefined, filteredItems: countries, defaultValue: 'fr' }, 'jp'],
  ])('%s', async (_name, props, expected) => {
    const onValueChange = vi.fn();
    render(ui({ ...props, onValueChange }));
    expect(shownText()).toBe('France');
    await userEvent.click(control());
    await expect.element(option('France')).toHaveAttribute('aria-selected', 'true');
    await option('Japan').click();
    expect(onValueChange).toHaveBeenCalledExactlyOnceWith(expected, expect.anything());
    await expect.poll(shownText).toBe('Japan');
  });

  test('whatever a row of your own holds', async () => {
    const children = (item) => <L.ComboboxItem value={item}>{item.label}</L.ComboboxItem>;
    render(<form>{ui({ name: 'to' }, {}, { children })}</form>);
    await userEvent.click(control());
    await option('Japan').click();
    await expect.poll(() => [shownText(), submitted('to')]).toEqual(['Japan', ['jp']]);
  });

  test('its type passes through', () => {
    render(
      <L.Combobox items={collection} multiple onValueChange={(ids) => expectTypeOf(ids).toEqualTypeOf<number[]>()} />,
    );
    expect(takeWarnings()).toEqual([]);
  });
});

describe('chips', () => {
  test('they are labelled from a server, added, removed by keyboard, submitted and reset', async () => {
    expect(renderToString(ui(several))).toContain('Remove Japan');
    render(<form>{ui(several)}</form>);
    await userEvent.tab();
    await userEvent.keyboard('ger{ArrowDown}{Enter}');
    await expect.poll(() => [chips(), shownText()]).toEqual([['France', 'Japan', 'Germany'], '']);
    await listClosed();
    await userEvent.keyboard('{Backspace}{ArrowLeft}{ArrowLeft}');
    await expect.element(allSlots('combobox-chip')[0]).toHaveFocus();
    await userEvent.keyboard('{Delete}');
    await expect.poll(() => submitted('visited')).toEqual(['jp']);
    document.querySelector('form')!.reset();
    await expect
      .poll(() => [chips(), submitted('visited')])
      .toEqual([
        ['France', 'Japan'],
        ['fr', 'jp'],
      ]);
  });

  test('a tap removes one, and the cross all', async () => {
    render(ui(several, { withClear: true }));
    await tap(page.getByRole('button', { name: 'Remove France' }).element());
    await expect.poll(chips).toEqual(['Japan']);
    await tap(getSlot('combobox-clear'));
    await expect.poll(chips).toEqual([]);
  });

  test.each([
    ['sm', 32],
    ['md', 36],
    ['lg', 40],
  ])('one row of them keeps the %s height', (size, height) => {
    render(ui(several, { size }));
    expect(box(getSlot('combobox-input-group')).height).toBe(height);
  });

  test('a long one is cut short, and keeps its button', () => {
    const long = 'a'.repeat(200);
    render(<div style={{ width: 160 }}>{ui({ items: [long], multiple: true, defaultValue: [long] })}</div>);
    expect(box(getSlot('combobox-chip')).right).toBeLessThan(box(getSlot('combobox-trigger')).left);
    expect(box(getSlot('combobox-chip-remove')).width).toBe(24);
  });

  test('right to left, the arrow keys mirror', async () => {
    render(<L.Theme dir="rtl">{ui(several)}</L.Theme>);
    await userEvent.tab();
    await userEvent.keyboard('{ArrowRight}');
    await expect.element(allSlots('combobox-chip')[1]).toHaveFocus();
  });
});

describe('items from a server', () => {
  test('loading holds back the empty state, and a status replaces both', async () => {
    const root = { open: true, items: [] };
    const said = () => [spoken('combobox-status'), spoken('combobox-empty')];
    const { rerender } = render(ui(root, {}, { loading: true }));
    await findSlot('combobox-popup');
    expect(said()).toEqual(['Loading', '']);
    rerender(ui(root));
    expect(said()).toEqual(['', 'No results']);
    rerender(ui(root, {}, { status: 'Offline' }));
    expect(said()).toEqual(['Offline', '']);
  });

  test('a label arrives with the items, and outlasts them', async () => {
    const both = (items) => (
      <>
        {ui({ items, defaultValue: 'fr' })}
        {ui({ ...several, items })}
      </>
    );
    const { rerender } = render(both([]));
    for (const items of [countries, countries.slice(0, 1), []]) {
      rerender(both(items));
      await expect.poll(() => [shownText(), chips()]).toEqual(['France', ['France', 'Japan']]);
    }
  });

  test('the example searches, and keeps what is typed meanwhile', async () => {
    render(<Async />);
    await userEvent.type(control(), 'lhr');
    await expect.poll(optionTexts, { timeout: 5000 }).toEqual(['London Heathrow']);
    expect(shownText()).toBe('lhr');
    await option('London Heathrow').click();
    await listClosed();
    await userEvent.fill(control(), 'akl');
    await expect.poll(optionTexts, { timeout: 5000 }).toEqual(['Auckland']);
    expect(shownText()).toBe('akl');
    await userEvent.keyboard('{Escape}');
    await expect.poll(shownText).toBe('London Heathrow');
  });
});

test('of 10,000 options only those in view render, and the keyboard reaches the last', async () => {
  render(<Virtualized />);
  await userEvent.click(control());
  await expect.element(option('INV-00001')).toBeVisible();
  expect(optionTexts().length).toBeLessThan(40);
  await userEvent.keyboard('{ArrowUp}');
  await expect.poll(highlighted).toBe('INV-10000');
  await expect.poll(() => isOnTop(option('INV-10000').element())).toBe(true);
  await userEvent.keyboard('0777');
  await expect.poll(() => optionTexts().slice(0, 2)).toEqual(['INV-00777', 'INV-07770']);
  await userEvent.keyboard('{ArrowDown}{Enter}');
  await expect.poll(shownText).toBe('INV-00777');
});

test('with the input in the popup, focus goes in and comes back', async () => {
  render(<InputInPopup />);
  await userEvent.tab();
  await userEvent.keyboard('{Enter}');
  await expect.element(await findSlot('combobox-input')).toHaveFocus();
  await userEvent.keyboard('rel{ArrowDown}{Enter}');
  await expect.element(getSlot('combobox-trigger')).toHaveFocus();
  expect(shownText()).toBe('release/2.4');
});

test('a reset restores defaultInputValue', async () => {
  render(<form>{ui({ defaultValue: 'fr', defaultInputValue: 'France' })}</form>);
  await userEvent.fill(control(), 'Ja');
  await option('Japan').click();
  await listClosed();
  await settle();
  document.querySelector('form')!.reset();
  await expect.poll(shownText).toBe('France');
});

test('its strings come from the theme, and from props', async () => {
  const messages = {
    clear: 'Leeren',
    showOptions: 'Öffnen',
    selected: 'Gewählt',
    noResults: 'Nichts',
    remove: (label) => `${label} entfernen`,
  };
  const root = { multiple: true, defaultValue: ['fr'], open: true, inputValue: 'zz' };
  const names = () => [
    ...['clear', 'trigger', 'chips', 'chip-remove'].map((name) => getSlot(`combobox-${name}`).ariaLabel),
    spoken('combobox-empty'),
  ];
  const { rerender } = render(<L.Theme messages={messages}>{ui(root, { withClear: true })}</L.Theme>);
  await findSlot('combobox-popup');
  expect(names()).toEqual(['Leeren', 'Öffnen', 'Gewählt', 'France entfernen', 'Nichts']);
  const own = { 'aria-label': 'own' };
  const slotProps = { clear: own, trigger: own, chips: own, chip: { slotProps: { remove: own } } };
  rerender(<L.Theme messages={messages}>{ui(root, { withClear: true, slotProps }, { empty: 'own' })}</L.Theme>);
  expect(names()).toEqual(Array(5).fill('own'));
});

test("its variables fall back to Select's and Input's", async () => {
  render(
    <L.Theme style={{ '--select-popup-radius': '3px', '--input-radius': '2px', '--combobox-radius': '1px' }}>
      {ui(opened)}
    </L.Theme>,
  );
  expect(css(await findSlot('combobox-popup'), 'border-top-left-radius')).toBe('3px');
  expect(css(getSlot('combobox-input-group'), 'border-top-left-radius')).toBe('1px');
});

describe('misuse', () => {
  test('a value or an item with no label warns', async () => {
    render(ui({ defaultValue: 'xx' }));
    render(ui({ items: [{ name: 'France' }], open: true }));
    await findSlot('combobox-popup');
    expect(takeWarnings()).toEqual([
      expect.stringContaining('no label for "xx"'),
      expect.stringContaining('An item has no text'),
    ]);
  });

  test('a list hidden inside a component warns', async () => {
    const Hidden = () => <L.ComboboxList />;
    render(inList(<Hidden />));
    await findSlot('combobox-popup');
    expect(takeWarnings()).toEqual([expect.stringContaining('A list is inside')]);
  });

  test('groups mixed with single items are an error that says so', () => {
    expect(() => renderToString(ui({ items: [{ items: ['a'] }, 'b'] }))).toThrow('mixes groups with single items');
  });
});

test('the rows of past openings are let go', async () => {
  const { rerender } = render(ui({ open: false }));
  const rows = [];
  for (let turn = 0; turn < 8; turn += 1) {
    rerender(ui({ open: true }));
    await vi.waitUntil(() => allSlots('combobox-item').length > 0);
    rows.push(new WeakRef(allSlots('combobox-item')[1]));
    await settle();
    rerender(ui({ open: false }));
    await listClosed();
    await settle();
  }
  await cdp().send('HeapProfiler.collectGarbage');
  // React keeps the render before the current one.
  expect(rows.slice(0, -2).filter((row) => row.deref())).toHaveLength(0);
});

test('as typing moves rows between groups, the arrows reach each in order, and Enter chooses it', async () => {
  const onValueChange = vi.fn();
  const items = [
    { label: 'Fruit', items: ['Fig', 'Apple', 'Pear'] },
    { label: 'Roots', items: ['Leek', 'Carrot'] },
  ];
  render(ui({ items, onValueChange }, { 'aria-label': 'Food' }));
  await userEvent.tab();
  for (const [keys, rows] of [
    ['a', ['Apple', 'Pear', 'Carrot']],
    ['{Backspace}e', ['Apple', 'Pear', 'Leek']],
    ['{Backspace}', ['Fig', 'Apple', 'Pear', 'Leek', 'Carrot']],
  ]) {
    await userEvent.keyboard(keys);
    await expect.poll(optionTexts).toEqual(rows);
    for (const row of rows) {
      await userEvent.keyboard('{ArrowDown}');
      await expect.poll(() => control().ariaActiveDescendantElement?.textContent).toBe(row);
    }
  }
  await userEvent.keyboard('{Enter}');
  expect(onValueChange.mock.lastCall[0]).toBe('Carrot');
});

test('after typing, the pointer highlights the row under it, and a press chooses that one', async () => {
  const onValueChange = vi.fn();
  render(ui({ items: ['Fig', 'Apple', 'Leek', 'Pear'], onValueChange }, { 'aria-label': 'Food' }));
  await userEvent.tab();
  await userEvent.keyboard('e{Backspace}a');
  await expect.poll(optionTexts).toEqual(['Apple', 'Pear']);
  for (const name of ['Pear', 'Apple', 'Pear']) {
    await page.getByRole('option', { name }).hover();
    await expect.poll(() => control().ariaActiveDescendantElement?.textContent).toBe(name);
  }
  await page.getByRole('option', { name: 'Pear' }).click();
  expect(onValueChange.mock.lastCall[0]).toBe('Pear');
});

test('items that a server sends twice leave no stray row as the list narrows and grows', async () => {
  const items = ['Salem', 'Dover', 'Salem', 'Dover', 'Troy'];
  render(ui({ items }, { 'aria-label': 'Town' }));
  await userEvent.tab();
  for (const [keys, rows] of [
    ['e', items.slice(0, 4)],
    ['r', ['Dover', 'Dover']],
    ['{Backspace}{Backspace}t', ['Troy']],
    ['{Backspace}', items],
  ]) {
    await userEvent.keyboard(keys);
    await expect.poll(optionTexts).toEqual(rows);
  }
});

test('on a translated page, a row gains and loses its tick, and keeps its text in place', async () => {
  const show = (value) => ui({ items: ['Fig'], multiple: true, open: true, value }, { 'aria-label': 'Food' });
  const { rerender } = render(show([]));
  const row = await findSlot('combobox-item');
  const { width, height } = box(row);
  translatePage();
  for (const value of [['Fig'], [], ['Fig']]) {
    rerender(show(value));
    await settle();
    expect(row.textContent).toBe(translated('Fig'));
    expect(allSlots('combobox-item-indicator')).toHaveLength(value.length);
    expect([box(row).width, box(row).height]).toEqual([width, height]);
  }
});

test('a value that is held twice has two chips, and leaves none behind', () => {
  const show = (value) => ui({ items: ['a', 'b', 'c'], multiple: true, value }, { 'aria-label': 'Letters' });
  const { rerender } = render(show(['a', 'b', 'a']));
  expect(chips()).toEqual(['a', 'b', 'a']);
  rerender(show(['c', 'b']));
  expect(chips()).toEqual(['c', 'b']);
});
