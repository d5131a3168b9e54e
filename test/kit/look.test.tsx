import { render } from '@testing-library/react';
import { oklch, parse, wcagContrast } from 'culori';
import * as L from 'lacquer-ui';
import { DateField, DatePicker, DateRangePicker, RangeCalendar, TimeField } from 'lacquer-ui/date';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { readableOn } from '../../src/theming/derived-color.ts';
import * as navigation from '../../stories/navigation-menu/NavigationMenu.stories.tsx';
import * as palette from '../../stories/command-palette/CommandPalette.stories.tsx';
import * as table from '../../stories/table/Table.stories.tsx';
import Overflowing from '../../stories/tabs/examples/Overflowing.tsx';
import * as toasts from '../../stories/toast/Toast.stories.tsx';
import * as dialogs from '../../stories/dialog/Dialog.stories.tsx';
import {
  allSlots,
  box,
  centre,
  colorOf,
  css,
  emulate,
  findSlot,
  getSlot,
  paintOver,
  resize,
  settle,
  showStory,
} from '../support/index.ts';

// What a designer checks across families: colours, heights, and what lines up with what.
const densities = ['compact', 'default', 'comfortable'];
const style = (slot: string, property: string, pseudo?: string) => css(getSlot(slot), property, pseudo);
const contrast = (color: string, behind: string) =>
  wcagContrast(`rgb(${paintOver(behind, color)})`, `rgb(${paintOver(behind)})`);

/** The box of each line of an element's text. */
function textLines(element: Element) {
  const range = document.createRange();
  range.selectNodeContents(document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode()!);
  return range.getClientRects();
}

const textBox = (element: Element) => textLines(element)[0];

const chips = (props) => (
  <L.Combobox multiple items={['A4']} defaultValue={['A4']} readOnly={props.readOnly}>
    <L.ComboboxInput aria-label="Paper" size={props.size} withClear />
  </L.Combobox>
);

describe.each(['light', 'dark'])('in %s', (scheme) => {
  const token = (name: string) => colorOf(`var(--color-${name})`, getSlot('theme-root'));

  test('a warning fills in a clear amber, and is written in the shade that checkContrast measures', () => {
    render(
      <L.Theme colorScheme={scheme}>
        <L.Meter aria-label="Storage" variant="warning" value={90} />
        <L.Text variant="warning">Skipped</L.Text>
        <L.Alert variant="warning" />
        <L.ToastIcon type="warning" />
        <L.Badge variant="warning">Due</L.Badge>
      </L.Theme>,
    );
    expect(contrast(style('meter-indicator', 'background-color'), 'black')).toBeGreaterThan(8);
    const measured = oklch(readableOn(parse(token('warning')), scheme));
    for (const slot of ['text-root', 'alert-icon', 'toast-icon']) {
      const { l, c } = oklch(style(slot, 'color'));
      expect([l, c]).toEqual([expect.closeTo(measured.l), expect.closeTo(measured.c)]);
    }
    for (const slot of ['text-root', 'badge-root']) {
      expect(contrast(style(slot, 'color'), token('accent'))).toBeGreaterThanOrEqual(4.5);
    }
  });
});

describe.each(densities)('at %s density', (density) => {
  test.each(['sm', 'md', 'lg'])('every %s control is as tall as a button', (size) => {
    const controls = [L.Input, L.NumberField, DateField, DatePicker, DateRangePicker, TimeField];
    render(
      <L.Theme density={density}>
        <L.Button size={size}>Save</L.Button>
        {controls.map((Control, at) => (
          <Control key={at} aria-label="Value" size={size} />
        ))}
        {chips({ size })}
      </L.Theme>,
    );
    const heights = [...document.querySelectorAll('[data-size]')].map((one) => box(one).height);
    expect(heights).toEqual(Array(8).fill(heights[0]));
    const [chip, group] = [box(getSlot('combobox-chip')), box(getSlot('combobox-input-group'))];
    expect(chip.left - group.left).toBe(chip.top - group.top);
  });

  test.each([
    ['dialog', dialogs, 'dialog-close-icon'],
    ['toast', toasts, 'toast-close'],
  ])("a %s's close button is level with its title", async (family, file, close) => {
    await showStory(file, 'Basic', { density });
    expect(centre(getSlot(close)).y).toBeCloseTo(centre(getSlot(`${family}-title`)).y, 0);
  });

  test('sortable and plain column headers share a baseline', async () => {
    await showStory(table, 'StickyAndSortable', { density });
    expect(new Set([...document.querySelectorAll('thead th')].map((one) => textBox(one).bottom)).size).toBe(1);
  });

  test('navigation items with and without a description share a baseline', async () => {
    await showStory(navigation, 'Nested', { density });
    const popup = getSlot('navigation-menu-popup');
    expect(textBox(popup.querySelector('a')!).bottom).toBe(textBox(popup.querySelector('button')!).bottom);
  });
});

test('the icons at both ends of text-like controls match', () => {
  render(
    <>
      <L.Select>
        <L.SelectTrigger aria-label="Plan" />
      </L.Select>
      <DatePicker aria-label="Due" />
      <DateField aria-label="Born">
        <L.CalendarIcon />
      </DateField>
    </>,
  );
  const [chevron, calendar, leading] = allSlots('icon');
  expect(box(calendar).right).toBe(box(chevron).right);
  expect(css(leading, 'color')).toBe(css(chevron, 'color'));
});

test('a read-only control offers no button that does nothing', async () => {
  render(
    <>
      <L.NumberField aria-label="Stock" readOnly defaultValue={1} />
      {chips({ readOnly: true })}
    </>,
  );
  const buttons = ['number-field-increment', 'number-field-decrement', 'combobox-chip-remove'];
  expect(buttons.map((slot) => style(slot, 'opacity'))).toEqual(['0.5', '0.5', '0.5']);
  await userEvent.hover(getSlot('number-field-increment'), { force: true });
  expect(style('number-field-increment', 'background-color')).toBe('rgba(0, 0, 0, 0)');
  expect(getSlot('combobox-clear')).not.toBeVisible();
});

test("a file input's button is set apart from the file's name", () => {
  render(<L.Input type="file" aria-label="Logo" />);
  expect(style('input-root', 'background-size', '::file-selector-button')).toBe('1px 100%');
});

test.each([
  [
    'a Field',
    (props) => (
      <L.Field invalid>
        <L.Slider {...props} />
      </L.Field>
    ),
  ],
  ['aria-invalid', (props) => <L.Slider aria-invalid {...props} />],
])('a slider that %s makes invalid shows it, even with nothing filled', async (_how, Invalid) => {
  render(
    <>
      <Invalid aria-label="Memory" />
      <L.Slider aria-label="Volume" />
    </>,
  );
  const differs = (slot: string, property: string) => new Set(allSlots(slot).map((one) => css(one, property))).size > 1;
  expect([differs('slider-track', 'background-color'), differs('slider-thumb', 'border-color')]).toEqual([true, true]);
  await emulate({ 'forced-colors': 'active' });
  expect(differs('slider-thumb', 'border-style')).toBe(true);
});

test('a range picker that is too narrow for both dates puts them on two lines', () => {
  render(
    <DateRangePicker aria-label="Stay" value={{ start: '2026-04-08', end: '2026-04-21' }} style={{ width: 160 }} />,
  );
  const [start, end] = allSlots('date-field-value').map(box);
  expect(end.top).toBeGreaterThanOrEqual(start.bottom);
  expect(Math.max(start.right, end.right)).toBeLessThanOrEqual(box(getSlot('date-field-content')).right);
});

test.each([
  [20, 'below'],
  [280, 'over'],
  [540, 'above'],
])('a picker %ipx down a 600px window opens %s its field, and does not scroll', async (top, place) => {
  await resize(800, 600);
  render(<DatePicker aria-label="Due" defaultOpen style={{ position: 'fixed', top, left: 20, width: 200 }} />);
  const [popup, field] = [box(await findSlot('date-picker-popup')), box(getSlot('date-picker-root'))];
  const viewport = getSlot('date-picker-viewport');
  expect([viewport.scrollHeight, popup.left]).toEqual([viewport.clientHeight, field.left]);
  expect(popup.top >= field.bottom ? 'below' : popup.bottom <= field.top ? 'above' : 'over').toBe(place);
});

test.each(['ltr', 'rtl'])('in %s a row of tabs fades only at an end that hides some', async (dir) => {
  render(
    <L.Theme dir={dir}>
      <Overflowing />
    </L.Theme>,
  );
  await settle();
  const list = getSlot('tabs-list');
  const fades = () => ['start', 'end'].filter((end) => css(list, `--_${end}`) !== '0px');
  for (const [left, ends] of [
    [0, ['end']],
    [40, ['start', 'end']],
    [9999, ['start']],
  ] as const) {
    list.scrollLeft = dir === 'rtl' ? -left : left;
    await expect.poll(fades).toEqual(ends);
  }
  expect(css(list, 'mask-image')).toContain(dir === 'rtl' ? '(-90deg' : '(90deg');
  getSlot('tabs-root').style.cssText = 'width: 2000px; max-width: none';
  await expect.poll(() => css(list, 'mask-image')).toBe('none');
});

test("a table's caption has the table's background", async () => {
  await showStory(table, 'Basic', { scheme: 'dark' });
  expect(style('table-caption', 'background-color')).toBe(style('table-root', 'background-color'));
});

test('corners inside corners keep an even gap', async () => {
  await showStory(palette, 'Basic');
  render(
    <L.Toolbar>
      <L.ToolbarButton>New</L.ToolbarButton>
    </L.Toolbar>,
  );
  for (const [outer, inner] of [
    ['toolbar-root', 'toolbar-button'],
    ['command-palette-popup', 'command-palette-item'],
  ]) {
    const gap = box(getSlot(inner)).left - box(getSlot(outer)).left;
    const [large, small] = [outer, inner].map((slot) => parseFloat(style(slot, 'border-top-left-radius')));
    expect(Math.abs(large - small - gap)).toBeLessThanOrEqual(1);
  }
});

test("a preview card's link looks like any link", () => {
  render(
    <L.PreviewCard>
      <L.PreviewCardTrigger href="#a">Release</L.PreviewCardTrigger>
      <L.Link href="#a">Release</L.Link>
    </L.PreviewCard>,
  );
  expect(style('preview-card-trigger', 'text-decoration-color')).toBe(style('link-root', 'text-decoration-color'));
});

test("an empty state's description leaves no word alone on its last line", () => {
  render(
    <L.EmptyState>
      <L.EmptyStateDescription>one two one two one two</L.EmptyStateDescription>
    </L.EmptyState>,
  );
  const description = getSlot('empty-state-description');
  // Just too narrow for one line, whatever fonts the machine has.
  description.style.width = `${textBox(description).width - 2}px`;
  const [first, last] = textLines(description);
  expect(last.width).toBeGreaterThan(first.width / 2);
});

test("a calendar's caret follows the month's name, however long", () => {
  const ui = (start: string) => <RangeCalendar key={start} aria-label="Stay" value={{ start, end: start }} />;
  render([ui('2026-07-01'), ui('2026-05-01')]);
  const [july, , may] = [...document.querySelectorAll('select')].map((one) => box(one).width);
  expect(july).toBeLessThan(may);
});

describe('in forced colours', () => {
  const forced = async (ui) => {
    await emulate({ 'forced-colors': 'active' });
    render(ui);
  };

  test("a slider's track is hollow, and its filled part solid", async () => {
    await forced(<L.Slider aria-label="Volume" defaultValue={50} />);
    expect(style('slider-track', 'background-color')).toBe(colorOf('Canvas'));
    expect(style('slider-track', 'border-top', '::before')).toBe(`1px solid ${colorOf('CanvasText')}`);
    expect(style('slider-indicator', 'background-color')).toBe(colorOf('Highlight'));
  });

  test('a checked control keeps its edge', async () => {
    await forced(
      <L.RadioGroup value="a">
        <L.Radio value="a" />
        <L.Checkbox checked />
        <L.Switch checked />
      </L.RadioGroup>,
    );
    const edges = ['radio-root', 'checkbox-root', 'switch-root'].map((slot) => style(slot, 'border-top-color'));
    expect(edges).toEqual(Array(3).fill(colorOf('CanvasText')));
  });

  test('a placeholder differs from a value', async () => {
    await forced(
      <L.Select>
        <L.SelectTrigger aria-label="Plan">
          <L.SelectValue placeholder="Choose" />
        </L.SelectTrigger>
        <DateField aria-label="Born" />
      </L.Select>,
    );
    const colors = ['select-value', 'date-field-section'].map((slot) => style(slot, 'color'));
    expect(colors).toEqual(Array(2).fill(colorOf('GrayText')));
  });

  test('a spinner is most of a ring, the current page is filled, and a range is one band', async () => {
    await forced(
      <>
        <L.Spinner />
        <L.Pagination count={3} page={1} />
        <RangeCalendar aria-label="Stay" value={{ start: '2026-04-07', end: '2026-04-09' }} />
      </>,
    );
    expect(style('spinner-root', 'border-left-color')).toBe(colorOf('CanvasText'));
    expect(css(document.querySelector('[aria-current="page"]')!, 'background-color')).toBe(colorOf('Highlight'));
    expect(css(document.querySelector('[data-slot="calendar-day"][data-between]')!, 'border-radius')).toBe('0px');
  });

  test('a row of tabs keeps its line', async () => {
    await forced(<Overflowing />);
    expect(style('tabs-list', 'border-bottom-width')).toBe('1px');
  });
});

test.each(['top', 'bottom', 'left', 'right'])(
  'an arrow at the %s points at the middle of its trigger',
  async (side) => {
    render(
      <L.Popover open>
        <L.PopoverTrigger style={{ position: 'fixed', top: 300, left: 400, width: 80 }}>Open</L.PopoverTrigger>
        <L.PopoverContent withArrow side={side} aria-label="Note" style={{ width: 200, height: 100 }} />
      </L.Popover>,
    );
    await findSlot('popover-arrow');
    await settle();
    const [start, size] = side === 'top' || side === 'bottom' ? ['x', 'width'] : ['y', 'height'];
    const middle = (slot) => box(getSlot(slot))[start] + box(getSlot(slot))[size] / 2;
    expect(middle('popover-arrow')).toBeCloseTo(middle('popover-trigger'), 0);
  },
);

test("a warning meter's fill has an edge of 3:1 against its track", () => {
  render(<L.Meter aria-label="Storage" variant="warning" value={90} />);
  const edge = css(getSlot('meter-indicator'), 'box-shadow').match(/^\w+\(.*?\)/)[0];
  expect(wcagContrast(edge, css(getSlot('meter-track'), 'background-color'))).toBeGreaterThanOrEqual(3);
});
