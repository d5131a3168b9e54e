import { render } from '@testing-library/react';
import * as L from 'lacquer-ui';
import { expect, expectTypeOf, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/select/Select.stories.tsx';
import {
  allSlots,
  box,
  centre,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  isOnTop,
  moveMouse,
  querySlot,
  takeWarnings,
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

const ui = (root?: object, trigger?: object, content?: object) => (
  <L.Select items={countries} {...root}>
    <L.SelectTrigger aria-label="Country" {...trigger} />
    <L.SelectContent {...content} />
  </L.Select>
);
const opened = { open: true, modal: false, defaultValue: 'fr' };
const long = { items: Array.from({ length: 100 }, (_, index) => String(1900 + index)), defaultValue: '1950' };
const inList = (children) => ui(opened, {}, { children });
const inItem = (children) => inList(<L.SelectItem value="fr">{children}</L.SelectItem>);

describeStories('select', stories);
describePopup('select-popup', ui(opened));
describeConformance('select', {
  SelectTrigger: { slot: 'select-trigger', slots: ['value', 'icon'], render: (props) => ui({}, props) },
  SelectValue: { slot: 'select-value', render: (props) => ui({}, { children: <L.SelectValue {...props} /> }) },
  SelectIcon: { slot: 'select-icon', render: (props) => ui({}, { children: <L.SelectIcon {...props} /> }) },
  SelectLabel: {
    slot: 'select-label',
    render: (props) => (
      <L.Select>
        <L.SelectLabel {...props} />
      </L.Select>
    ),
  },
  SelectContent: {
    slot: 'select-popup',
    slots: ['portal', 'backdrop', 'positioner', 'arrow', 'list'],
    render: (props) => ui(opened, {}, { withArrow: true, withBackdrop: true, ...props }),
  },
  'SelectContent over the trigger': {
    slot: 'select-popup',
    slots: ['scrollUpArrow', 'scrollDownArrow'],
    render: (props) => ui({ ...opened, ...long }, {}, { alignItemWithTrigger: true, ...props }),
  },
  SelectItem: { slot: 'select-item', render: (props) => inList(<L.SelectItem value="fr" {...props} />) },
  SelectItemText: { slot: 'select-item-text', render: (props) => inItem(<L.SelectItemText {...props} />) },
  SelectItemIndicator: {
    slot: 'select-item-indicator',
    render: (props) => inItem(<L.SelectItemIndicator {...props} />),
  },
  SelectGroup: {
    slot: 'select-group',
    render: (props) =>
      inList(
        <L.SelectGroup {...props}>
          <L.SelectItem value="fr" />
        </L.SelectGroup>,
      ),
  },
  SelectGroupLabel: {
    slot: 'select-group-label',
    render: (props) =>
      inList(
        <L.SelectGroup>
          <L.SelectGroupLabel {...props} />
        </L.SelectGroup>,
      ),
  },
  SelectSeparator: { slot: 'select-separator', render: (props) => inList(<L.SelectSeparator {...props} />) },
});
describeListControl('select', { ui, boxSlot: 'select-trigger' });

test('by keyboard: arrows, typeahead, Enter, and focus comes back', async () => {
  const onValueChange = vi.fn();
  render(ui({ onValueChange }, { placeholder: 'Choose' }));
  expect(shownText()).toBe('Choose');
  await userEvent.tab();
  await userEvent.keyboard('{ArrowDown}');
  await expect.element(option('Germany')).toHaveFocus();
  await userEvent.keyboard('{ArrowDown}');
  await expect.poll(highlighted).toBe('France');
  await userEvent.keyboard('j');
  await expect.element(option('Japan')).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  await expect.element(control()).toHaveFocus();
  expect(onValueChange).toHaveBeenCalledExactlyOnceWith('jp', expect.anything());
  expect(shownText()).toBe('Japan');
});

test('several values are ticked, submitted and reset', async () => {
  render(<form>{ui({ multiple: true, name: 'visited', defaultValue: ['fr'] })}</form>);
  await userEvent.click(control());
  await option('Japan').click();
  await expect.poll(() => allSlots('select-item-indicator').length).toBe(2);
  expect([shownText(), submitted('visited')]).toEqual(['France, Japan', ['fr', 'jp']]);
  await userEvent.keyboard('{Escape}');
  await listClosed();
  document.querySelector('form')!.reset();
  await expect.poll(() => [shownText(), submitted('visited')]).toEqual(['France', ['fr']]);
});

test.each([
  ['an object', { a: 'One', b: 'Two' }, 'b'],
  ['strings', ['One', 'Two'], 'Two'],
  [
    'numbers as values',
    [
      { value: 1, label: 'One' },
      { value: 0, label: 'Two' },
    ],
    0,
  ],
  [
    'a null value',
    [
      { value: 1, label: 'One' },
      { value: null, label: 'Two' },
    ],
    null,
  ],
  ['an option and then a group', ['One', { label: 'More', items: [{ value: 2, label: 'Two' }] }], 2],
])('items may be %s', async (_name, items, defaultValue) => {
  render(ui({ ...opened, items, defaultValue }));
  await findSlot('select-popup');
  expect([shownText(), optionTexts()]).toEqual(['Two', ['One', 'Two']]);
  await expect.element(option('Two')).toHaveAttribute('aria-selected', 'true');
});

test('a function makes each row, and the row keeps its tick', async () => {
  const children = ({ value }: (typeof countries)[number]) => <L.SelectItem value={value}>{value}</L.SelectItem>;
  render(ui(opened, {}, { children }));
  const tick = await findSlot('select-item-indicator');
  expect(optionTexts()).toEqual(['de', 'fr', 'gh', 'jp']);
  expect(centre(tick).y).toBeCloseTo(centre(option('fr').element()).y, 0);
});

test('alignItemWithTrigger puts the chosen row over the trigger', async () => {
  render(<div style={{ margin: 200 }}>{ui({ defaultValue: 'jp' }, {}, { alignItemWithTrigger: true })}</div>);
  await userEvent.click(control());
  await findSlot('select-popup');
  expect(Math.abs(centre(option('Japan').element()).y - centre(control()).y)).toBeLessThan(2);
  expect(box(getSlot('select-popup')).width).toBeGreaterThanOrEqual(box(control()).width);
});

test('a long list over the trigger has arrows, which scroll it on hover and never cover the highlight', async () => {
  render(<div style={{ margin: 200 }}>{ui(long, {}, { alignItemWithTrigger: true })}</div>);
  await userEvent.keyboard('{Tab}{Enter}');
  const [up, down] = [await findSlot('select-scroll-up-arrow'), await findSlot('select-scroll-down-arrow')];
  expect([isOnTop(up), isOnTop(down)]).toEqual([true, true]);
  await userEvent.keyboard('{ArrowDown>20/}');
  await expect.poll(highlighted).toBe('1970');
  expect(box(option('1970').element()).bottom).toBeLessThanOrEqual(box(down).top);

  const { x, y } = centre(down);
  for (const step of [0, 2, 4]) await moveMouse({ x: x + step, y });
  await expect.poll(() => querySlot('select-scroll-down-arrow'), { timeout: 20_000 }).toBeNull();
  expect(isOnTop(option('1999').element())).toBe(true);
});

test('a long list below the trigger keeps its scrollbar', async () => {
  render(ui({ ...long, open: true }));
  const list = await findSlot('select-list');
  expect(list.offsetWidth).toBeGreaterThan(list.clientWidth);
  expect(querySlot('select-scroll-down-arrow')).toBeNull();
});

test('a value with no label warns, unless something else shows it or the items have yet to load', () => {
  render(ui({ defaultValue: 'xx', items: [] }));
  render(ui({ defaultValue: 'xx', itemToStringLabel: String }));
  render(ui({ defaultValue: 'xx' }, { children: <L.SelectValue>{String}</L.SelectValue> }));
  expect(takeWarnings()).toEqual([]);
  render(ui({ defaultValue: 'xx' }));
  render(ui({ defaultValue: 'fr', items: undefined }));
  expect(takeWarnings()).toEqual([
    expect.stringContaining('no label for "xx"'),
    expect.stringContaining('no label for "fr"'),
  ]);
});

test('the type of the value passes through', () => {
  render(
    <>
      <L.Select defaultValue={1} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<number | null>()} />
      <L.Select
        multiple
        defaultValue={['a']}
        onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<string[]>()}
      />
    </>,
  );
  expect(takeWarnings()).toEqual([]);
});

test('options that a server sends twice leave no stray row when the next ones arrive', async () => {
  const show = (items) => (
    <L.Select items={items} open>
      <L.SelectTrigger aria-label="Town" />
      <L.SelectContent />
    </L.Select>
  );
  const { rerender } = render(show(['Salem', 'Dover', 'Salem']));
  await expect.poll(optionTexts).toEqual(['Salem', 'Dover', 'Salem']);
  rerender(show(['Troy', 'Dover']));
  await expect.poll(optionTexts).toEqual(['Troy', 'Dover']);
});
