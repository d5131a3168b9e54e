import { render } from '@testing-library/react';
import * as L from 'lacquer-ui';
import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { isApple, matchesKeys, parseKeys } from '../../src/shared/text/keys.ts';
import * as stories from '../../stories/command-palette/CommandPalette.stories.tsx';
import {
  addContainer,
  box,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  querySlot,
  resize,
  settle,
  takeWarnings,
  tap,
} from '../support/index.ts';
import { control, highlighted, option, optionTexts } from '../support/lists.tsx';

const save = { label: 'Save all', shortcut: 'ctrl+s' };
const commands = [
  {
    label: 'File',
    items: [
      { label: 'New file', keywords: ['create'] },
      { label: 'Print', disabled: true },
    ],
  },
  { label: 'View', items: [{ label: 'Zoom in' }, { label: 'Café mode' }] },
];
const ui = (root?: object, content?: object, trigger?: object) => (
  <L.CommandPalette items={commands} {...root}>
    <L.CommandPaletteTrigger {...trigger}>Open</L.CommandPaletteTrigger>
    <L.CommandPaletteContent {...content} />
  </L.CommandPalette>
);
const mod = isApple() ? 'Meta' : 'Control';
const closed = () => expect.poll(() => querySlot('command-palette-popup')).toBeNull();
async function opened() {
  await findSlot('command-palette-popup');
  await expect.element(control()).toHaveFocus();
}

describeStories('command-palette', stories);
describePopup('command-palette-popup', ui({ open: true }));
describeConformance('command-palette', {
  CommandPaletteTrigger: { slot: 'command-palette-trigger', render: (props) => ui({}, {}, props) },
  CommandPaletteContent: {
    slot: 'command-palette-popup',
    slots: ['portal', 'backdrop', 'viewport', 'header', 'input', 'close', 'list', 'empty', 'status'],
    render: (props) => ui({ open: true }, props),
  },
  CommandPaletteItem: {
    slot: 'command-palette-item',
    slots: [['text', 'command-palette-item-text'], 'shortcut'],
    render: (props) =>
      ui({ open: true, items: [save] }, { children: () => <L.CommandPaletteItem value={save} {...props} /> }),
  },
});

test('by keyboard: Enter runs the first match once, focus returns, and it reopens empty', async () => {
  const [own, onSelect] = [vi.fn(), vi.fn()];
  const zoom = { label: 'Zoom out', onSelect: own };
  render(ui({ items: [save, zoom], onSelect }));
  await userEvent.tab();
  await userEvent.keyboard('{Enter}');
  await opened();
  await userEvent.keyboard('zo');
  await expect.poll(highlighted).toBe('Zoom out');
  await userEvent.keyboard('{Enter}');
  await closed();
  expect([own.mock.calls, onSelect.mock.calls]).toEqual([[[]], [[zoom]]]);
  await expect.element(getSlot('command-palette-trigger')).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  await opened();
  expect([control().value, optionTexts().length]).toEqual(['', 2]);
  await userEvent.keyboard('zz{Escape}');
  await closed();
});

test.each([
  ['create', ['New file']],
  ['file new', ['New file']],
  ['CAFE', ['Café mode']],
  ['nothing', []],
])('"%s" finds %j, and the input stays put', async (query, found) => {
  render(ui({ defaultOpen: true }));
  await opened();
  const { top } = box(control());
  await userEvent.fill(control(), query);
  await expect.poll(optionTexts).toEqual(found);
  expect(getSlot('command-palette-empty').textContent.includes('No results')).toBe(found.length === 0);
  expect(box(control()).top).toBe(top);
});

test('by touch: the input has focus, a disabled command does nothing, and the cross closes', async () => {
  const onSelect = vi.fn();
  render(ui({ onSelect }));
  await tap(getSlot('command-palette-trigger'));
  await opened();
  await tap(option('Print').element());
  await settle();
  await tap(option('Zoom in').element());
  await closed();
  expect(onSelect.mock.calls).toEqual([[{ label: 'Zoom in' }]]);
  await tap(getSlot('command-palette-trigger'));
  await tap(await findSlot('command-palette-close'));
  await closed();
});

test('closeOnClick={false} keeps it open, with its query', async () => {
  const [onSelect, onInputValueChange] = [vi.fn(), vi.fn()];
  render(
    ui(
      { defaultOpen: true, onSelect, onInputValueChange },
      { children: (one) => <L.CommandPaletteItem value={one} closeOnClick={false} /> },
    ),
  );
  await opened();
  await userEvent.keyboard('z{Enter}');
  await settle();
  expect([onSelect.mock.calls.length, onInputValueChange.mock.calls, control().value]).toEqual([1, [['z']], 'z']);
});

test('a command may move focus elsewhere', async () => {
  const items = [{ label: 'Rename', onSelect: () => document.getElementById('name')!.focus() }];
  render(
    <>
      {ui({ items })}
      <input id="name" />
    </>,
  );
  await page.getByText('Open').click();
  await opened();
  await userEvent.keyboard('{Enter}');
  await closed();
  await settle();
  expect(document.activeElement?.id).toBe('name');
});

test('at 320 by 256, the last of 30 commands can be reached', async () => {
  await resize(320, 256);
  const onSelect = vi.fn();
  render(
    ui({
      defaultOpen: true,
      onSelect,
      items: Array.from({ length: 30 }, (_, index) => ({ label: `Page ${index + 1}` })),
    }),
  );
  await opened();
  const popup = box(getSlot('command-palette-popup'));
  expect([popup.left >= 0, popup.right <= 320, popup.bottom <= 256]).toEqual([true, true, true]);
  await option('Page 30').click();
  expect(onSelect).toHaveBeenCalledOnce();
});

test('its strings come from the theme, and from props', async () => {
  const messages = { commands: 'Befehle', searchCommands: 'Suchen', close: 'Schließen', keyNames: { ctrl: 'Strg' } };
  const names = () => ['popup', 'input', 'close'].map((name) => getSlot(`command-palette-${name}`).ariaLabel);
  const themed = (content?: object) => (
    <L.Theme messages={messages}>{ui({ open: true, items: [save] }, content)}</L.Theme>
  );
  const { rerender } = render(themed());
  await opened();
  expect(names()).toEqual(['Befehle', 'Suchen', 'Schließen']);
  expect(getSlot('command-palette-shortcut').textContent).toMatch(/^Strg\+?S$/);
  rerender(themed({ 'aria-label': 'a', placeholder: 'b', slotProps: { close: { 'aria-label': 'c' } } }));
  expect(names()).toEqual(['a', 'b', 'c']);
});

describe('hotkey', () => {
  test('it opens and closes from a field, through onOpenChange, and focus returns there', async () => {
    const onOpenChange = vi.fn();
    render(
      <>
        <input id="note" />
        {ui({ hotkey: 'mod+k', onOpenChange })}
      </>,
    );
    await userEvent.tab();
    await userEvent.keyboard(`{${mod}>}k{/${mod}}`);
    await opened();
    await userEvent.keyboard(`{${mod}>}k{/${mod}}`);
    await closed();
    expect(onOpenChange.mock.calls.map(([open]) => open)).toEqual([true, false]);
    await expect.poll(() => document.activeElement?.id).toBe('note');
  });

  test('a lone character is left to a field', async () => {
    render(
      <>
        <input id="note" />
        {ui({ hotkey: '/' })}
      </>,
    );
    await userEvent.tab();
    await userEvent.keyboard('/');
    expect([document.querySelector('input')!.value, querySlot('command-palette-popup')]).toEqual(['/', null]);
    await userEvent.keyboard('{Tab}/');
    await opened();
    expect(control().value).toBe('');
  });

  test('an unknown modifier warns', async () => {
    render(ui({ hotkey: 'hyper+k' }));
    await userEvent.keyboard('k');
    expect([takeWarnings(), querySlot('command-palette-popup')]).toEqual([
      [expect.stringContaining('unknown modifier')],
      null,
    ]);
  });

  test.each([
    ['mod+k', { key: 'л', code: 'KeyK', ctrlKey: true }, true],
    ['mod+k', { key: 't', code: 'KeyK', ctrlKey: true }, false],
    ['mod+k', { key: 'K', ctrlKey: true, shiftKey: true }, false],
    ['mod+k', { key: 'k', metaKey: true }, false],
    ['?', { key: '?', shiftKey: true }, true],
    ['ctrl+space', { key: ' ', ctrlKey: true }, true],
    ['ctrl++', { key: '+', ctrlKey: true }, true],
  ])('%s and %j: %s', (hotkey, init, expected) => {
    expect(matchesKeys(new KeyboardEvent('keydown', init), parseKeys(hotkey, false))).toBe(expected);
  });
});

describe('the best match is first', () => {
  const byKeyword = { label: 'Share', keywords: ['link'] };
  const all = [byKeyword, ...['Unlink', 'Edit link', 'Link page', 'Línk'].map((label) => ({ label }))];
  const labels = all.map(({ label }) => label);
  const groups = [
    { label: 'Page', items: all.slice(0, 3) },
    { label: 'Insert', items: all.slice(3) },
  ];

  test.each([
    ['in a list', { items: all }],
    ['across groups', { items: groups }],
    ['with a filter of your own', { items: all, filter: () => true }],
  ])('%s, and Enter runs it', async (_name, root) => {
    const onSelect = vi.fn();
    render(ui({ defaultOpen: true, onSelect, ...root }));
    await opened();
    expect(optionTexts()).toEqual(labels);
    await userEvent.keyboard('{ArrowDown}link');
    await expect.poll(() => [optionTexts(), highlighted()]).toEqual([labels.toReversed(), 'Línk']);
    await userEvent.keyboard('{Enter}');
    expect(onSelect).toHaveBeenCalledExactlyOnceWith(all[4]);
  });

  test('unless a server has put them in order', async () => {
    render(ui({ open: true, items: all, filter: null, inputValue: 'link' }));
    await expect.poll(optionTexts).toEqual(labels);
  });
});

test.each(['theme', 'content', 'trigger'])('the hotkey works in a frame that the %s is in', async (known) => {
  const frame = addContainer().appendChild(document.createElement('iframe'));
  const { body } = frame.contentDocument!;
  const onOpenChange = vi.fn();
  render(
    <L.Theme container={known === 'theme' ? body : undefined}>
      <L.CommandPalette hotkey="mod+k" items={commands} onOpenChange={onOpenChange}>
        {known === 'trigger' && createPortal(<L.CommandPaletteTrigger>Open</L.CommandPaletteTrigger>, body)}
        <L.CommandPaletteContent container={known === 'content' ? { current: body } : undefined} />
      </L.CommandPalette>
    </L.Theme>,
  );
  frame.contentWindow!.focus();
  await userEvent.keyboard(`{${mod}>}k{/${mod}}`);
  await expect.poll(() => onOpenChange.mock.calls.length).toBe(1);
  await userEvent.keyboard(`{${mod}>}k{/${mod}}`);
  await expect.poll(() => onOpenChange.mock.calls.map(([open]) => open)).toEqual([true, false]);
});
