import { render } from '@testing-library/react';
import * as L from 'lacquer-ui';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  allSlots,
  box,
  css,
  findSlot,
  frame,
  getSlot,
  isOnTop,
  resize,
  settle,
  translated,
  translatePage,
} from '../support/index.ts';
import { control, countries, listClosed, option, optionTexts, shownText, submitted } from '../support/lists.tsx';

const select = (root?: object, visible?: object, content?: object) => (
  <L.Select name="it" items={countries} {...root}>
    <L.SelectTrigger aria-label="It" placeholder="Choose" {...visible} />
    <L.SelectContent {...content} />
  </L.Select>
);
const combobox = (root?: object, visible?: object, content?: object) => (
  <L.Combobox name="it" items={countries} {...root}>
    <L.ComboboxInput aria-label="It" {...visible} />
    <L.ComboboxContent {...content} />
  </L.Combobox>
);
const comboboxButton = (root?: object, visible?: object) => (
  <L.Combobox name="it" items={countries} {...root}>
    <L.ComboboxTrigger aria-label="It" placeholder="Choose" {...visible} />
    <L.ComboboxContent />
  </L.Combobox>
);
const autocomplete = (root?: object, visible?: object, content?: object) => (
  <L.Autocomplete name="it" items={countries} openOnInputClick {...root}>
    <L.AutocompleteInput aria-label="It" {...visible} />
    <L.AutocompleteContent {...content} />
  </L.Autocomplete>
);
const palette = (root?: object, _visible?: object, content?: object) => (
  <L.CommandPalette items={countries} {...root}>
    <L.CommandPaletteContent {...content} />
  </L.CommandPalette>
);

const chips = () => allSlots('combobox-chip').map((chip) => chip.textContent);
const ticked = () =>
  [...document.querySelectorAll('[role="option"][aria-selected="true"]')].map((one) => one.textContent);
const chosenText = () => chips().join(', ') || shownText();
const options = (one, two) => [
  { value: one, label: 'One' },
  { value: two, label: 'Two' },
];
const byId = { isItemEqualToValue: (a, b) => a.id === b.id };
const byOption = { itemToStringLabel: (one) => one.label, isItemEqualToValue: (a, b) => a.value === b.value };

async function open() {
  await userEvent.click(control());
  await expect.element(page.getByRole('listbox')).toBeVisible();
}

/** An app that keeps a copy of each value, as one does that saves it to a server. */
function Copying({ ui, initial, onValueChange, ...root }) {
  const [value, setValue] = useState(initial);
  return ui({ ...root, value, onValueChange: (next) => (onValueChange(next), setValue(structuredClone(next))) });
}

describe.each([
  ['Select', select],
  ['Combobox', combobox],
])('%s keeps values as given', (_name, ui) => {
  const words = options('one', 'two');
  const objects = options({ id: 1 }, { id: 2 });
  const kinds = [
    ['numbers', { items: options(0, 2) }, 0, 2],
    ['booleans', { items: options(false, true) }, false, true],
    ['an empty string', { items: options('', 'two') }, '', 'two'],
    ['objects', { items: objects, ...byId }, { id: 1 }, { id: 2 }],
    ['objects in groups', { items: [{ label: 'All', items: objects }], ...byId }, { id: 1 }, { id: 2 }],
    ['whole options', { items: words, ...byOption }, words[0], words[1]],
    ['values beside a null option', { items: [{ value: null, label: 'Any' }, ...words] }, 'one', 'two'],
    ['values beside a string', { items: ['Other', ...words] }, 'one', 'two'],
  ];

  test.each(kinds)('%s', async (_kind, root, one, two) => {
    const onValueChange = vi.fn();
    const app = <Copying {...{ ui, onValueChange, ...root }} initial={structuredClone(two)} />;
    expect(renderToString(app)).toContain('Two');
    render(app);
    expect(shownText()).toBe('Two');
    await open();
    expect(ticked()).toEqual(['Two']);
    await option('One').click();
    await listClosed();
    await settle();
    expect([onValueChange.mock.calls, shownText()]).toEqual([[[one]], 'One']);
    expect(document.querySelector('[data-slot^="select"][data-placeholder]')).toBeNull();
    await open();
    expect(ticked()).toEqual(['One']);
  });

  test.each(kinds)('several %s, from null', async (_kind, root, one, two) => {
    const onValueChange = vi.fn();
    render(<Copying {...{ ui, onValueChange, ...root }} multiple initial={null} />);
    await open();
    await option('One').click();
    await option('Two').click();
    expect(onValueChange).toHaveBeenLastCalledWith([one, two]);
    expect([chosenText(), ticked()]).toEqual(['One, Two', ['One', 'Two']]);
  });

  test('the very object of an option needs no function to compare it', async () => {
    const onValueChange = vi.fn();
    render(ui({ items: objects, defaultValue: objects[1].value, onValueChange }));
    expect(shownText()).toBe('Two');
    await open();
    await option('One').click();
    expect(onValueChange.mock.calls[0][0]).toBe(objects[0].value);
    await expect.poll(shownText).toBe('One');
  });

  test('a null option clears it', async () => {
    const onValueChange = vi.fn();
    render(<form>{ui({ items: options(null, 'two'), defaultValue: 'two', onValueChange })}</form>);
    await open();
    await option('One').click();
    expect([onValueChange.mock.calls[0][0], submitted('it')]).toEqual([null, ['']]);
  });

  test("'' is no choice unless an option has it", () => {
    render(ui({ value: '' }, ui === combobox ? { withClear: true } : {}));
    expect([shownText(), allSlots('combobox-clear')]).toEqual([ui === select ? 'Choose' : '', []]);
  });
});

describe('what earlier programs store', () => {
  const objects = options({ id: 1 }, { id: 2 });
  test.each([
    ['a Select with a function of values', select, { itemToStringLabel: (code) => code.toUpperCase() }, 'Japan', 'jp'],
    [
      'a Select that compares values with its option',
      select,
      { value: countries[0], isItemEqualToValue: (code, held) => code === held.value },
      'Japan',
      'jp',
    ],
    ['an empty Select with a record', select, { items: { 1: 'One' } }, 'One', '1'],
    ['an empty Select with objects', select, { items: objects }, 'One', objects[0].value],
    ['an empty Combobox', combobox, { value: null }, 'Japan', 'jp'],
    ['an empty Combobox with a function', combobox, { itemToStringValue: (one) => one.value }, 'Japan', countries[3]],
    ['an empty Combobox with objects', combobox, { items: objects }, 'One', objects[0]],
  ])('%s', async (_name, ui, root, label, stored) => {
    const onValueChange = vi.fn();
    render(ui({ ...root, onValueChange }));
    await open();
    await option(label).click();
    expect(onValueChange.mock.calls[0][0]).toBe(stored);
  });
});

test.each([
  [{ 1: 'One', 2: 'Two' }, 2, 1],
  [{ 1: 'One', 2: 'Two' }, '2', '1'],
  [{ true: 'One', false: 'Two' }, false, true],
  [{ '01': 'One', 2: 'Two' }, 2, '01'],
  [{ null: 'One', two: 'Two' }, 'two', null],
])("a Select's record %j, holding %j, stores %j", async (items, defaultValue, stored) => {
  const onValueChange = vi.fn();
  render(select({ items, defaultValue, onValueChange }));
  await open();
  expect([shownText(), ticked()]).toEqual(['Two', ['Two']]);
  await option('One').click();
  expect([onValueChange.mock.calls[0][0], shownText()]).toEqual([stored, 'One']);
});

describe.each([
  ['Select', select, {}],
  ['Combobox', combobox, { inputValue: null, filteredItems: null }],
  ['Autocomplete', autocomplete, {}],
  ['CommandPalette', palette, { inputValue: null }],
])('%s takes null', (_name, ui, more) => {
  const unnamed = { value: 'x1', label: null, keywords: null };
  test.each([
    ['for its items', null, []],
    ['among its items', [null, countries[0], undefined], ['Germany']],
    [
      "for a group's items",
      [
        { label: 'None', items: null },
        { label: null, items: [null, countries[0]] },
      ],
      ['Germany'],
    ],
    ['for a label', [unnamed], ['x1']],
  ])('%s', async (_where, items, rows) => {
    const values = ui === palette ? {} : { value: null, defaultValue: null };
    render(ui({ items, open: true, ...values, ...more }));
    await settle();
    await expect.poll(optionTexts).toEqual(rows);
  });
});

describe('a function as the child of a list with groups', () => {
  const shelves = [
    { value: 'Tea', items: ['Assam', 'Sencha'] },
    { value: 'Coffee', items: ['Mocha'] },
  ];
  const row = (name) => (
    <L.ComboboxItem key={name} value={name}>
      {name.trim()}
    </L.ComboboxItem>
  );
  const shelf = (rows) => (group) => (
    <L.ComboboxGroup key={group.value} items={group.items}>
      <L.ComboboxGroupLabel>{group.value}</L.ComboboxGroupLabel>
      {rows(group)}
    </L.ComboboxGroup>
  );
  describe.each([
    ['Combobox', combobox],
    ['Autocomplete', autocomplete],
  ])('%s', (_name, ui) => {
    test.each([
      ['each row', row],
      ['each group, with a collection', shelf(() => <L.ComboboxCollection>{row}</L.ComboboxCollection>)],
      ['each group, from its items', shelf((group) => group.items.map(row))],
    ])('makes %s', async (_what, draw) => {
      render(ui({ items: shelves }, {}, { children: <L.ComboboxList>{draw}</L.ComboboxList> }));
      await open();
      expect(
        page
          .getByRole('listbox')
          .getByRole('group')
          .elements()
          .map((one) => one.textContent),
      ).toEqual(['TeaAssamSencha', 'CoffeeMocha']);
      await userEvent.keyboard('mo');
      await expect.poll(optionTexts).toEqual(['Mocha']);
    });
  });
});

describe('on a translated page', () => {
  const plain = (text: string) => text.replace(/[«»\u2060]/g, '');
  const row = (name: string) => page.getByRole('option', { name });
  test.each([
    ['a Select', select, {}],
    ["a Combobox's button", comboboxButton, {}],
    ['a value part of your own', comboboxButton, { children: <L.ComboboxValue placeholder="Choose" /> }],
  ])('%s names what is chosen at each step', async (_name, ui, visible) => {
    render(ui({ multiple: true, defaultValue: ['de', 'fr'] }, visible));
    translatePage();
    await open();
    for (const [name, text] of [
      ['Japan', 'Germany, France, Japan'],
      ['Germany', 'France, Japan'],
      ['France', 'Japan'],
      ['Japan', 'Choose'],
    ]) {
      await row(name).click();
      await expect.poll(shownText).toBe(translated(text));
    }
  });

  test.each([
    ['combobox', combobox],
    ['autocomplete', autocomplete],
    ['command-palette', palette],
  ])('a %s loads, fails and shows results', async (family, ui) => {
    const at = (labels: string[], content?: object) =>
      ui({ open: true, items: labels.map((label) => ({ label })) }, {}, content);
    const { rerender } = render(at(['Oslo', 'Rome']));
    await findSlot(`${family}-popup`);
    translatePage();
    for (const [ui, text] of [
      [at([], { loading: true }), 'Loading'],
      [at([], { status: 'Offline' }), 'Offline'],
      [at([], { empty: <>No {'town'}</> }), 'No town'],
      [at(['Rome', 'Oslo']), 'RomeOslo'],
      [at(['Oslo']), 'Oslo'],
    ] as const) {
      rerender(ui);
      await frame();
      expect(plain(getSlot(`${family}-popup`).textContent)).toBe(text);
    }
  });
});

describe('a reset drops typed text', () => {
  test.each([
    ['a Combobox', combobox({ defaultValue: 'fr' }), 'France'],
    ['an empty Combobox', combobox(), ''],
    ['a controlled Combobox', combobox({ value: 'fr' }), 'France'],
    ['a Combobox with chips', combobox({ multiple: true, defaultValue: ['fr'] }), ''],
    [
      'an inline Combobox',
      <L.Combobox key="" inline open items={countries}>
        <L.ComboboxInput aria-label="It" />
      </L.Combobox>,
      '',
    ],
    ['an Autocomplete', autocomplete({ defaultValue: 'France' }), 'France'],
  ])('in %s', async (_name, ui, text) => {
    render(<form onKeyDown={({ key, currentTarget }) => key === 'F2' && currentTarget.reset()}>{ui}</form>);
    await userEvent.tripleClick(control());
    await userEvent.keyboard('ja{F2}');
    await expect.poll(shownText).toBe(text);
    await expect.element(control()).toHaveFocus();
  });
});

describe('content of any size', () => {
  test('with 40 chips, the input and its list stay in view as more are added', async () => {
    await resize(400, 600);
    const items = Array.from({ length: 50 }, (_, index) => `Shared mailbox number ${index + 1}`);
    render(<div style={{ width: 320 }}>{combobox({ items, multiple: true, defaultValue: items.slice(0, 40) })}</div>);
    expect(box(getSlot('combobox-input-group')).height).toBeLessThan(150);
    await userEvent.tab();
    for (const number of [41, 42]) {
      await userEvent.keyboard(`${number}{ArrowDown}`);
      await findSlot('combobox-popup');
      expect(isOnTop(allSlots('combobox-item')[0])).toBe(true);
      await userEvent.keyboard('{Enter}');
      await listClosed();
      await settle();
      expect([chips().length, isOnTop(control())]).toEqual([number, true]);
    }
  });

  const word = 'x'.repeat(300);
  test.each([
    ['a Select', select({ items: [word], defaultValue: word })],
    ["a Combobox's button", comboboxButton({ items: [word], defaultValue: word })],
    ['a chip', combobox({ items: [word], multiple: true, defaultValue: [word] })],
  ])('one long word in %s widens no column', (_name, ui) => {
    const { container } = render(
      <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', width: 400 }}>
        <section>{ui}</section>
      </div>,
    );
    const column = container.querySelector('section')!;
    expect([box(column).width, column.scrollWidth]).toEqual([200, 200]);
  });

  test.each([
    ['a heading', { items: [{ label: word, items: ['a'] }] }, {}],
    ['the empty state', { items: [] }, { empty: word }],
    ['the status', { items: [] }, { status: word }],
  ])('one long word in %s wraps', async (_name, root, content) => {
    render(<div style={{ width: 200 }}>{combobox({ open: true, ...root }, {}, content)}</div>);
    const parts = [await findSlot('combobox-popup'), getSlot('combobox-list')];
    expect(parts.map((part) => part.scrollWidth - part.clientWidth)).toEqual([0, 0]);
  });
});

test.each([
  ['select-trigger', select],
  ['combobox-trigger', comboboxButton],
  ['combobox-input-group', combobox],
  ['autocomplete-input-group', autocomplete],
])('hidden leaves nothing of %s', (slot, ui) => {
  const { container } = render(ui({}, { hidden: true }));
  expect([css(getSlot(slot), 'display'), box(container).height]).toEqual(['none', 0]);
});

describe('null in a group of choices', () => {
  const checked = () => [...document.querySelectorAll('[aria-checked="true"]')].map((one) => one.ariaLabel);
  const radios = (root?: object) => (
    <form>
      <L.RadioGroup name="it" aria-label="Meal" {...root}>
        <L.Radio value="" aria-label="Blank" />
        <L.Radio value={null} aria-label="None" />
      </L.RadioGroup>
    </form>
  );

  test.each([
    ['None', null],
    ['Blank', ''],
  ])('the radio %s starts unchosen, stores %j, and is reset', async (name, value) => {
    const onValueChange = vi.fn();
    render(radios({ onValueChange }));
    expect(checked()).toEqual([]);
    await page.getByRole('radio', { name }).click();
    expect([checked(), onValueChange.mock.calls[0][0], submitted('it')]).toEqual([[name], value, ['']]);
    document.querySelector('form')!.reset();
    await expect.poll(() => [checked(), submitted('it')]).toEqual([[], []]);
  });

  test.each(['value', 'defaultValue'])('a null %s chooses the null radio, and no checkbox', async (prop) => {
    const onValueChange = vi.fn();
    render(radios({ [prop]: null }));
    render(
      <L.CheckboxGroup aria-label="Extras" {...{ [prop]: null, onValueChange }}>
        <L.Checkbox value="tea" aria-label="Tea" />
      </L.CheckboxGroup>,
    );
    expect(checked()).toEqual(['None']);
    await page.getByRole('checkbox').click();
    expect(onValueChange.mock.calls[0][0]).toEqual(['tea']);
  });
});
