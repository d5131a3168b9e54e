import { render } from '@testing-library/react';
import * as L from 'lacquer-ui';
import { describe, expect, test } from 'vitest';
import * as dialogs from '../../stories/dialog/Dialog.stories.tsx';
import * as menus from '../../stories/menu/Menu.stories.tsx';
import * as sheets from '../../stories/sheet/Sheet.stories.tsx';
import * as tables from '../../stories/table/Table.stories.tsx';
import { cleanup } from '../support/cleanup.ts';
import { addStyles, allSlots, box, css, getSlot, moveMouse, settle, showStory } from '../support/index.ts';

// What a designer can say with variables alone.
const [red, blue] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)'];
const style = (slot: string, property: string) => css(getSlot(slot), property);
const styles = (slot: string, property: string) => allSlots(slot).map((one) => css(one, property));
const setOnRoot = (declarations: string) => addStyles(`:root, [data-theme], [data-density] { ${declarations} }`);
const tones = ['info', 'success', 'warning', 'destructive'];

describe.each([
  ['button', L.Button, ['default', 'secondary', 'outline', 'ghost', 'destructive', 'link']],
  ['badge', L.Badge, ['default', 'primary', 'outline', ...tones]],
  ['alert', L.Alert, ['default', ...tones]],
])('a %s', (family, Part, variants) => {
  test.each(variants)("takes its %s variant's variables before the family's, and no other does", async (variant) => {
    const own = `--${family}-${family === 'button' && variant === 'default' ? 'primary' : variant}`;
    const set = (prefix: string, color: string) =>
      `${prefix}-bg: ${color}; ${prefix}-color: ${color}; ${prefix}-border-color: ${color}; ${prefix}-shadow: 0 0 ${color};`;
    setOnRoot(`${set(`--${family}`, blue)} ${set(own, red)} --${family}-bg-hover: blue; ${own}-bg-hover: lime`);
    render(
      <div style={{ margin: 40 }}>
        {variants.map((one) => (
          <Part key={one} variant={one}>
            Text
          </Part>
        ))}
      </div>,
    );
    await moveMouse(document.body);
    await settle();
    const wanted = variants.map((one) => expect.stringContaining(one === variant ? red : blue));
    for (const property of ['color', 'border-top-color', 'box-shadow']) {
      expect(styles(`${family}-root`, property), property).toEqual(wanted);
    }
    const part = allSlots(`${family}-root`)[variants.indexOf(variant)];
    await moveMouse(part);
    await settle();
    expect(css(part, 'background-color')).toBe('rgb(0, 255, 0)');
    part.style.pointerEvents = 'none';
    await moveMouse(part);
    await settle();
    expect(styles(`${family}-root`, 'background-color').map((one) => one === red)).toEqual(
      variants.map((one) => one === variant),
    );
  });
});

test("a variant's variables hide neither a pressed toggle nor the current page", () => {
  setOnRoot(
    '--button-ghost-bg: red; --button-primary-bg: red; --toggle-bg-pressed: blue; --pagination-item-bg-current: blue',
  );
  render(
    <div style={{ pointerEvents: 'none' }}>
      <L.Toggle pressed />
      <L.Pagination count={1} page={1} />
    </div>,
  );
  expect([style('toggle-root', 'background-color'), style('pagination-page', 'background-color')]).toEqual([
    blue,
    blue,
  ]);
});

test.each([
  ['button', L.Button, ['xs', 'sm', 'md', 'lg']],
  ['input', L.Input, ['sm', 'md', 'lg']],
])("each size of %s has its own padding and text, which beat the family's", (family, Part, sizes) => {
  const pixels = sizes.map((_size, at) => `${20 + at}px`);
  const own = sizes.map(
    (size, at) => `--${family}-${size}-padding-x: ${pixels[at]}; --${family}-${size}-font-size: ${pixels[at]};`,
  );
  setOnRoot(`--${family}-padding-x: 3px; --${family}-font-size: 3px; ${own.join('')}`);
  render(sizes.map((size) => <Part key={size} size={size} />));
  expect([styles(`${family}-root`, 'padding-left'), styles(`${family}-root`, 'font-size')]).toEqual([pixels, pixels]);
});

test('a gradient is on the filled button alone, and not once it is disabled', () => {
  setOnRoot('--button-primary-bg-image: linear-gradient(red, blue)');
  render([<L.Button key="a" />, <L.Button key="b" variant="ghost" />, <L.Button key="c" disabled />]);
  expect(styles('button-root', 'background-image')).toEqual([`linear-gradient(${red}, ${blue})`, 'none', 'none']);
});

test('every title takes the heading typeface and weight', async () => {
  setOnRoot('--font-heading: cursive; --weight-heading: 300');
  const check = (slot: string) =>
    expect([style(slot, 'font-family'), style(slot, 'font-weight')], slot).toEqual(['cursive', '300']);
  render(
    <L.Card>
      <L.Heading>A</L.Heading>
      <L.CardTitle>A</L.CardTitle>
      <L.AlertTitle>A</L.AlertTitle>
      <L.EmptyStateTitle>A</L.EmptyStateTitle>
    </L.Card>,
  );
  ['heading-root', 'card-title', 'alert-title', 'empty-state-title'].forEach(check);
  for (const [file, slot] of [
    [dialogs, 'dialog-title'],
    [sheets, 'sheet-title'],
  ] as const) {
    await cleanup();
    setOnRoot('--font-heading: cursive; --weight-heading: 300');
    await showStory(file, 'Basic');
    check(slot);
  }
});

test('buttons, labels, tabs, badges and table headers take a case and letter spacing', async () => {
  const prefixes = ['button', 'field-label', 'tabs', 'badge', 'table-header'];
  setOnRoot(prefixes.map((one) => `--${one}-letter-spacing: 2px; --${one}-text-transform: uppercase;`).join(''));
  render(
    <L.Field>
      <L.FieldLabel>A</L.FieldLabel>
      <L.Button>A</L.Button>
      <L.Badge>A</L.Badge>
      <L.Tabs value="a">
        <L.TabsList>
          <L.TabsTab value="a">A</L.TabsTab>
        </L.TabsList>
      </L.Tabs>
    </L.Field>,
  );
  await showStory(tables, 'StickyAndSortable');
  const parts = ['button-root', 'field-label', 'tabs-tab', 'badge-root'].map(getSlot);
  for (const part of [...parts, ...document.querySelectorAll('thead th, thead button')]) {
    expect([css(part, 'letter-spacing'), css(part, 'text-transform')]).toEqual(['2px', 'uppercase']);
  }
});

const fields = (
  <>
    <L.Input />
    <L.Textarea rows={1} />
    <L.NumberField />
    <L.Combobox multiple items={['A4']} defaultValue={['A4']}>
      <L.ComboboxInput aria-label="Paper" />
    </L.Combobox>
  </>
);

test.each(['0px 0px 2px', '2px'])('fields with borders of %s keep their height', (width) => {
  setOnRoot(`--input-border-width: ${width}`);
  render(fields);
  const boxes = [...document.querySelectorAll('[data-size]')];
  expect(boxes.map((one) => [css(one, 'border-width'), box(one).height])).toEqual(Array(4).fill([width, 36]));
  expect(style('textarea-root', 'padding-top')).not.toBe('0px');
});

test.each([
  '--button-radius: 999px; --input-radius: 999px',
  ['xs', 'sm', 'md', 'lg', 'xl'].map((step) => `--radius-${step}: 999px;`).join(''),
])('%s gives pills, a square checkbox, and corners clear of text', async (declarations) => {
  setOnRoot(declarations);
  render(
    <>
      {fields}
      <L.Button />
      <L.Checkbox />
    </>,
  );
  await showStory(menus, 'Basic');
  const radius = (slot: string) => parseFloat(style(slot, 'border-top-left-radius'));
  expect([radius('button-root'), radius('input-root')]).toEqual([999, 999]);
  expect(radius('checkbox-root')).toBeLessThan(5);
  for (const slot of ['textarea-root', 'combobox-input-group', 'menu-popup'])
    expect(radius(slot), slot).toBeLessThanOrEqual(20);
});

test('a textarea and a field with chips take a radius for each corner', () => {
  const radius = '4px 4px 0px 0px';
  setOnRoot(['input', 'textarea', 'combobox-chips'].map((part) => `--${part}-radius: ${radius};`).join(''));
  render(fields);
  const boxes = [...document.querySelectorAll('[data-size]')];
  expect(boxes.map((one) => css(one, 'border-radius'))).toEqual(Array(4).fill(radius));
});

test('a switch is outlined when off, and its thumb keeps its padding at both ends', () => {
  setOnRoot('--switch-border-color: red; --switch-thumb-bg-unchecked: blue; --switch-padding: 3px');
  render([<L.Switch key="off" />, <L.Switch key="on" checked />]);
  const [[off, on], [start, end]] = [allSlots('switch-root'), allSlots('switch-thumb')];
  expect([css(off, 'border-top-color'), css(start, 'background-color')]).toEqual(['rgb(255, 0, 0)', 'rgb(0, 0, 255)']);
  expect(css(end, 'background-color')).not.toBe('rgb(0, 0, 255)');
  expect([box(start).left - box(off).left, box(on).right - box(end).right]).toEqual([4, 4]);
});

test('--scaling gives a page with a 10px root the sizes of one with 16px', async () => {
  render(
    <L.Card style={{ width: 400, fontSize: 14 }}>
      <L.Heading>Profile</L.Heading>
      <L.Field>
        <L.FieldLabel>Name</L.FieldLabel>
        <L.Switch />
        <L.FieldDescription>Shown to your team</L.FieldDescription>
      </L.Field>
      {fields}
      <L.Checkbox defaultChecked />
      <L.Slider defaultValue={50} />
      <L.Badge>New</L.Badge>
      <L.Button>
        <L.PlusIcon />
        Add
      </L.Button>
    </L.Card>,
  );
  const sizes = () =>
    [...document.querySelectorAll('.lq')].flatMap((one) => [
      box(one).width,
      box(one).height,
      parseFloat(css(one, 'font-size')),
      Math.min(99, parseFloat(css(one, 'border-top-left-radius'))),
    ]);
  const before = sizes();
  addStyles('html { font-size: 62.5% }');
  expect(sizes()).not.toEqual(before);
  addStyles(':root { --scaling: 1.6 }');
  await settle();
  expect(sizes()).toEqual(before.map((size) => expect.closeTo(size, 0)));
});
