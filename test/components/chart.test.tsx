import { render, screen } from '@testing-library/react';
import { Dialog, DialogBody, DialogContent, Tabs, TabsList, TabsPanel, TabsTab, Theme } from 'lacquer-ui';
import { AreaChart, BarChart, DonutChart, LineChart } from 'lacquer-ui/chart';
import { Profiler, StrictMode, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { Brush, Line, ReferenceLine, YAxis } from 'recharts';
import { describe, expect, test, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import * as stories from '../../stories/chart/Chart.stories.tsx';
import {
  addContainer,
  allSlots,
  announcements,
  box,
  checkedSlots,
  clickAt,
  colorOf,
  css,
  describeConformance,
  describeStories,
  emulate,
  emulatePrint,
  getSlot,
  moveMouse,
  onCleanup,
  querySlot,
  settle,
  takeWarnings,
} from '../support/index.ts';

const data = [
  { name: 'North', a: 1200, b: 5 },
  { name: 'South', a: 3400.5, b: null },
  { name: 'West', a: 2100, b: 0 },
];
const basic = { data, categoryKey: 'name', series: ['a', 'b'] };
const single = { ...basic, series: ['a'] };

// No story has a value with a gap at both sides.
checkedSlots.add('chart-dot');
describeStories('chart', stories);
describeConformance('chart', {
  DonutChart: {
    slot: 'chart-root',
    slots: ['center', 'tooltip', 'table'],
    render: (props) => <DonutChart {...single} tooltipProps={{ defaultIndex: 0 }} {...props} />,
  },
  LineChart: {
    slot: 'chart-root',
    slots: ['plot', 'legend', 'legendItem', 'empty'],
    render: (props) => <LineChart {...single} data={[]} withLegend {...props} />,
  },
  AreaChart: { slot: 'chart-root', render: (props) => <AreaChart {...basic} data={[]} {...props} /> },
  BarChart: { slot: 'chart-root', render: (props) => <BarChart {...basic} data={[]} {...props} /> },
});

async function show(ui: ReactNode) {
  const result = render(ui);
  await settle();
  return result;
}

const drawing = () => screen.getByRole('application');
const texts = () => [...drawing().querySelectorAll('text')];
const plain = (text: string | null) => text!.replace(/[\u2068\u2069]/g, '').replace(/\s/g, ' ');
const wordsOf = (label: Element) => plain([...label.children].map((line) => line.textContent).join(' '));
const categories = () => allSlots('chart-category').map(wordsOf);
const title = () => querySlot('chart-tooltip-title')?.textContent;
const table = () =>
  [...getSlot('chart-table').querySelectorAll('tr')].map((row) => [...row.cells].map((one) => plain(one.textContent)));
const lines = () => allSlots('chart-line').filter((one) => one.localName === 'path');

describe('colour', () => {
  const keys = [...'abcdefghi'];
  const nine = {
    data: [1, 2].map((n) => ({ n, ...Object.fromEntries(keys.map((key) => [key, n])) })),
    categoryKey: 'n',
    series: keys,
  };

  test('series take the eight tokens, then other shades, and follow a nested theme with no render', async () => {
    const onRender = vi.fn();
    await show(
      <Theme colorScheme="light">
        <Profiler id="chart" onRender={onRender}>
          <LineChart {...nine} />
        </Profiler>
      </Theme>,
    );
    await settle();
    const theme = getSlot('theme-root');
    const strokes = () => lines().map((one) => css(one, 'stroke'));
    const tokens = () => keys.slice(1).map((_, at) => colorOf(`var(--color-chart-${at + 1})`, theme));
    const light = strokes();
    expect(light.slice(0, 8)).toEqual(tokens());
    expect(new Set(light).size).toBe(9);
    onRender.mockClear();
    theme.dataset.theme = 'dark';
    await settle();
    expect(strokes().slice(0, 8)).toEqual(tokens());
    expect(strokes()).not.toEqual(light);
    expect(onRender).not.toHaveBeenCalled();
  });

  test.each([
    ['forced colours', () => emulate({ 'forced-colors': 'active' })],
    ['print', emulatePrint],
  ])('in %s each series has its own dashes or hatching, and so has its legend', async (_name, enter) => {
    await show(
      <>
        <LineChart {...nine} series={keys.slice(0, 8)} />
        <BarChart {...nine} data={nine.data.slice(1)} series={keys.slice(0, 8)} />
        <DonutChart {...single} />
      </>,
    );
    const dashes = (marks: Element[]) => marks.map((one) => css(one, 'stroke-dasharray'));
    const hatches = (marks: Element[]) =>
      marks.map((one) => {
        const pattern = document.getElementById(/#(.*)"/.exec(css(one, 'fill'))?.[1] ?? '');
        return pattern && pattern.getAttribute('patternTransform')! + pattern.firstElementChild!.getAttribute('d');
      });
    const marks = () => [dashes(lines()), hatches(allSlots('chart-bar')), hatches(allSlots('chart-slice'))];
    expect(marks().map((looks) => new Set(looks).size)).toEqual([1, 1, 1]);
    await enter();
    await settle();
    expect(marks().map((looks) => new Set(looks).size)).toEqual([8, 8, 3]);
    const swatches = allSlots('chart-legend').map((one) => [...one.querySelectorAll('svg > *')]);
    expect([dashes(swatches[0]), hatches(swatches[1]), hatches(swatches[2])]).toEqual(marks());
  });

  test('a series or a slice keeps a colour of its own', async () => {
    await show(
      <>
        <BarChart {...basic} series={[{ key: 'a', color: 'red' }]} />
        <DonutChart {...single} colors={{ South: 'red' }} />
      </>,
    );
    expect(css(getSlot('chart-bar'), 'fill')).toBe('rgb(255, 0, 0)');
    expect(allSlots('chart-slice').map((one) => css(one, 'fill') === 'rgb(255, 0, 0)')).toEqual([false, true, false]);
  });
});

describe('text', () => {
  test('the axes, the tooltip and the table follow the locale', async () => {
    const rows = ['2026-03-01', '2026-05-02'].map((day) => ({ day, a: 1_234_567.5 }));
    await show(
      <Theme locale="de-DE">
        <LineChart data={rows} categoryKey="day" series={['a']} tooltipProps={{ defaultIndex: 1 }} />
      </Theme>,
    );
    expect(categories()).toEqual(['1. März', '2. Mai']);
    expect(texts().map((one) => plain(one.textContent))).toContain('1,25 Mio.');
    expect([title(), getSlot('chart-tooltip-value').textContent]).toEqual(['02.05.2026', '1.234.567,5']);
    expect(table()[1]).toEqual(['01.03.2026', '1.234.567,5']);
  });

  test.each([
    ['ISO days', () => ['2026-03-01', '2026-03-02'], 'Mar 1', 'Mar 1, 2026'],
    ['dates at midnight in UTC', () => [new Date('2026-03-01'), new Date('2026-03-02')], 'Mar 1', 'Mar 1, 2026'],
    ['local dates', () => [new Date(2026, 2, 1), new Date(2026, 3, 1)], 'Mar', 'March 2026'],
    ['months of several years', () => ['2025-03', '2026-04'], 'Mar 2025', 'March 2025'],
    ['times', () => ['2026-03-01T17:00Z', '2026-03-01T18:30Z'], '9:00 AM', 'Mar 1, 2026, 9:00 AM'],
    ['years as numbers', () => [2025, 2026], '2025', '2025'],
    ['school years', () => ['2011-12', '2012-13'], '2011-12', '2011-12'],
  ])('%s read right in Los Angeles', async (_name, values, short, full) => {
    await cdp().send('Emulation.setTimezoneOverride', { timezoneId: 'America/Los_Angeles' });
    onCleanup(() => cdp().send('Emulation.setTimezoneOverride', { timezoneId: '' }));
    await show(<BarChart data={values().map((at) => ({ at, a: 1 }))} categoryKey="at" series={['a']} locale="en-US" />);
    expect([categories()[0], table()[1][0]]).toEqual([short, full]);
  });

  test('formats, labels and messages reach the table', async () => {
    await show(
      <Theme messages={{ chart: 'Diagramm', noData: 'Nichts' }}>
        <LineChart
          {...basic}
          categoryLabel="Region"
          categoryFormat={(row) => row.name.toUpperCase()}
          format={{ style: 'currency', currency: 'EUR' }}
          series={['a', { key: 'b', label: 'Shops', format: (value) => `${value}×` }]}
        />
      </Theme>,
    );
    expect(screen.getByRole('table', { name: 'Diagramm' })).toBe(getSlot('chart-table'));
    expect(box(getSlot('chart-table').parentElement!).height).toBe(1);
    expect(table()).toEqual([
      ['Region', 'a', 'Shops'],
      ['NORTH', '€1,200.00', '5×'],
      ['SOUTH', '€3,400.50', 'Nichts'],
      ['WEST', '€2,100.00', '0×'],
    ]);
  });

  const named = (...names: string[]) => names.map((name, at) => ({ name, a: (at - 1) * 98_765_432 }));
  const crowds = {
    long: named(
      'Research and development',
      'W'.repeat(60),
      '研究開発部門の新製品',
      'Support in Europe and Asia '.repeat(5),
      'HR',
    ),
    many: named(...Array.from({ length: 200 }, (_, at) => new Date(Date.UTC(2026, 0, at + 1)).toISOString())),
    twice: named('Same name', 'Other', 'Same name'),
  };
  const kinds = {
    line: LineChart,
    bar: BarChart,
    horizontal: (props: typeof single) => <BarChart {...props} orientation="horizontal" style={{ height: 240 }} />,
  };

  test.each(Object.keys(kinds))('no label of a %s chart overlaps another or leaves the box', async (kind) => {
    const Chart = kinds[kind];
    for (const [rows, width, dir, size] of [
      [crowds.long, 700, 'ltr', 12],
      [crowds.long, 300, 'rtl', 12],
      [crowds.many.slice(0, kind === 'line' ? 200 : 40), 320, 'ltr', 24],
      [crowds.twice, 300, 'ltr', 12],
    ] as const) {
      const { unmount } = await show(
        <Theme dir={dir} style={{ width, '--font-sans': 'monospace', '--chart-font-size': `${size}px` }}>
          <Chart {...single} data={rows} />
        </Theme>,
      );
      await settle();
      const plot = box(getSlot('chart-plot'));
      const labels = texts().map((one) => ({ text: one.textContent, at: box(one) }));
      const shared = (a: DOMRect, b: DOMRect) => [
        Math.min(a.right, b.right) - Math.max(a.left, b.left),
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
      ];
      const cut = labels.filter(({ at }) => shared(at, plot)[0] < at.width - 1 || shared(at, plot)[1] < at.height - 2);
      const met = labels.filter((a) => labels.some((b) => a !== b && Math.min(...shared(a.at, b.at)) > 1));
      expect
        .soft(
          [...cut, ...met].map((one) => one.text),
          `${rows.length} in ${width}px`,
        )
        .toEqual([]);
      expect.soft(categories().length).toBeGreaterThan(0);
      unmount();
    }
  });

  test('labels wrap before any is left out, and horizontal bars make room for all', async () => {
    const names = ['Design systems', 'Customer support', 'Data platform', 'Field sales'];
    const { rerender } = await show(<BarChart {...single} data={named(...names)} style={{ width: 360 }} />);
    expect(categories()).toEqual(names);
    const thirty = Array.from({ length: 30 }, (_, at) => `Team ${at}`);
    rerender(<BarChart {...single} data={named(...thirty)} orientation="horizontal" />);
    await expect.poll(categories).toEqual(thirty);
  });
});

describe('size', () => {
  const sizeOf = (one: Element) => [box(one).width, box(one).height].map(Math.round);
  const drawn = () => ['width', 'height'].map((name) => Number(drawing().getAttribute(name)));

  test("a server's HTML has the height that the chart will have, and its data", async () => {
    const served = addContainer();
    served.innerHTML = renderToString(<LineChart {...basic} />);
    const { height } = box(getSlot('chart-root'));
    expect(table()).toHaveLength(4);
    served.remove();
    await show(<LineChart {...basic} />);
    expect([box(getSlot('chart-root')).height, drawn()[1]]).toEqual([height, 256]);
  });

  test.each([
    ['a flex column', { display: 'flex', flexDirection: 'column' }],
    ['a grid cell', { display: 'grid', gridTemplate: '1fr / 1fr' }],
  ] as const)('it grows and shrinks with %s', async (_name, style) => {
    const ui = (width: number, height: number) => (
      <div style={{ ...style, width, height }}>
        <LineChart {...single} style={{ flex: 1 }} />
      </div>
    );
    const { rerender } = render(ui(700, 400));
    await expect.poll(drawn).toEqual([700, 400]);
    rerender(ui(240, 150));
    await expect.poll(drawn).toEqual([240, 150]);
  });

  test('it is drawn when its tab is shown', async () => {
    await show(
      <Tabs defaultValue={1} style={{ width: 400 }}>
        <TabsList>
          <TabsTab value={1}>One</TabsTab>
          <TabsTab value={2}>Two</TabsTab>
        </TabsList>
        <TabsPanel value={2} keepMounted>
          <LineChart {...basic} />
        </TabsPanel>
      </Tabs>,
    );
    await userEvent.click(screen.getByText('Two'));
    await expect.poll(drawn).toEqual([400, 256]);
    await expect.poll(categories).toEqual(['North', 'South', 'West']);
  });

  test('it fills a dialog, and Escape hides its tooltip before it closes that', async () => {
    const onOpenChange = vi.fn();
    await show(
      <Dialog open onOpenChange={onOpenChange}>
        <DialogContent aria-label="Sales">
          <DialogBody>
            <LineChart {...basic} />
          </DialogBody>
        </DialogContent>
      </Dialog>,
    );
    await moveMouse({ x: 0, y: 0 });
    await expect.poll(drawn).toEqual(sizeOf(getSlot('chart-plot')));
    expect(drawn()[0]).toBeGreaterThan(300);
    drawing().focus();
    await expect.poll(title).toBe('North');
    await userEvent.keyboard('{Escape}');
    await expect.poll(title).toBeUndefined();
    expect(onOpenChange).not.toHaveBeenCalled();
    await userEvent.keyboard('{Escape}');
    expect(onOpenChange).toHaveBeenCalledOnce();
  });
});

describe('data', () => {
  test.each([
    [{ a: 101, b: 5 }, false, '0 25 50 75 100 125'],
    [{ a: 6000, b: 5000 }, true, '0 2.5K 5K 7.5K 10K 12.5K'],
    [{ a: 3, b: -2 }, false, '-2 -1 0 1 2 3'],
  ])('the axis ends soon after the values of %j', async (row, stacked, expected) => {
    await show(<BarChart {...basic} data={[{ name: 'North', ...row }]} stacked={stacked} />);
    const ticks = texts().map((one) => plain(one.textContent));
    expect(ticks.filter((text) => /\d/.test(text)).join(' ')).toBe(expected);
  });

  test.each([
    ['chart-line', LineChart],
    ['chart-area', AreaChart],
  ])('a missing value breaks a %s, and a value left alone is a dot', async (slot, Chart) => {
    const rows = [1, '2', undefined, 3, NaN, '', 4, 0].map((a, name) => ({ name, a }));
    await show(<Chart {...single} data={rows} />);
    expect(document.querySelector(`path[data-slot="${slot}"]`)!.getAttribute('d')!.match(/M/g)).toHaveLength(3);
    expect(allSlots('chart-dot')).toHaveLength(1);
  });

  test('the tooltip tells a missing value from zero', async () => {
    await show(<BarChart {...basic} />);
    const values = () => allSlots('chart-tooltip-value').map((one) => one.textContent);
    await moveMouse(allSlots('chart-bar')[1]);
    await expect.poll(values).toEqual(['3,400.5', 'No data']);
    await moveMouse(allSlots('chart-bar')[2]);
    await expect.poll(values).toEqual(['2,100', '0']);
    await clickAt(allSlots('chart-bar')[2]);
    expect([document.activeElement!, getSlot('chart-plot')].map((one) => css(one, 'outline-style'))).toEqual([
      'none',
      'none',
    ]);
    await moveMouse({ x: 0, y: 700 });
  });

  test('no data gives an empty state, and late data comes with no jump', async () => {
    const { rerender } = render(<LineChart {...basic} data={undefined} loading />);
    const { height } = box(getSlot('chart-root'));
    expect([getSlot('chart-root').ariaBusy, getSlot('spinner-root').checkVisibility()]).toEqual(['true', true]);
    for (const rows of [null, [], [null], [{ name: 'North', a: null, b: null }]]) {
      rerender(<LineChart {...basic} data={rows as never} />);
      expect(getSlot('chart-empty').textContent).toBe('No data');
    }
    rerender(<LineChart {...basic} data={[]} empty="No sales yet" />);
    expect(getSlot('chart-empty').textContent).toBe('No sales yet');
    rerender(<LineChart {...basic} />);
    await expect.poll(() => lines().length).toBe(2);
    expect([querySlot('chart-empty'), box(getSlot('chart-root')).height]).toEqual([null, height]);
  });

  test('bars stand side by side, stack away from zero, or lie flat, whatever else a row holds', async () => {
    const rows = [{ name: 'A', a: 2, b: 2, c: -2, style: 'casual', display: 'none', x: 0 }];
    const bars = async (props: object) => {
      const { unmount } = await show(<BarChart data={rows} categoryKey="name" series={['a', 'b', 'c']} {...props} />);
      const boxes = allSlots('chart-bar').map(box);
      unmount();
      return boxes;
    };
    let [a, b, c] = await bars({});
    expect([b.left > a.right, b.top]).toEqual([true, a.top]);
    expect(c.top).toBeGreaterThan(a.bottom);
    [a, b, c] = await bars({ stacked: true });
    expect([b.left, Math.round(a.top - b.bottom), Math.round(c.top - a.bottom)]).toEqual([a.left, 1, 1]);
    [a, b, c] = await bars({ stacked: true, orientation: 'horizontal' });
    expect([b.top, Math.round(b.left - a.right), Math.round(a.left - c.right)]).toEqual([a.top, 1, 1]);
  });

  test('stacked areas add up, and the tooltip lists them from the top, also for a repeated category', async () => {
    const rows = [2, 3, 4].map((b) => ({ name: 'Same', a: 2, b }));
    await show(<AreaChart {...basic} data={rows} stacked tooltipProps={{ defaultIndex: 1 }} />);
    expect([title(), ...allSlots('chart-tooltip-item').map((one) => one.textContent)]).toEqual(['Same', 'b3', 'a2']);
    const [a, b] = ['a', 'b'].map((key) => box(document.querySelector(`path[data-series="${key}"]`)!));
    expect(a.height).toBeGreaterThan(50);
    expect(b.bottom).toBeCloseTo(a.top, 0);
  });

  test('a donut shows its total and shares, and warns of what it cannot draw', async () => {
    const rows = [-1, 30, null, 10].map((a, at) => ({ name: `Part ${at}`, a, style: 'casual' }));
    await show(<DonutChart {...single} data={rows} tooltipProps={{ defaultIndex: 1 }} />);
    expect([allSlots('chart-slice').length, getSlot('chart-center').textContent]).toEqual([2, '40']);
    expect([title(), getSlot('chart-tooltip-value').textContent]).toEqual(['Part 3', '10 (25%)']);
    expect(takeWarnings().join()).toContain('negative value');
  });

  test('a mistyped key is named', () => {
    render(<LineChart {...basic} series={['amount']} />);
    expect(takeWarnings().join()).toMatch(/"amount".*name, a, b/);
  });

  test('inline props leave the marks and the focus in place, and new series keep their order', async () => {
    const ui = (series: string[]) => (
      <StrictMode>
        <BarChart
          data={[{ name: 'A', a: 1, b: 2 }]}
          categoryKey="name"
          series={series}
          valueAxisProps={{ domain: [0, 5] }}
        />
      </StrictMode>
    );
    const { rerender } = await show(ui(['b']));
    const before = drawing();
    before.focus();
    rerender(ui(['a', 'b']));
    await settle();
    const bars = allSlots('chart-bar').sort((one, other) => box(one).x - box(other).x);
    expect([document.activeElement, bars.map((one) => one.dataset.series)]).toEqual([before, ['a', 'b']]);
  });
});

describe('keys', () => {
  test.each([
    ['a line', 'ltr', <LineChart key="" {...basic} />, 'ArrowRight', 'ArrowLeft'],
    ['a line', 'rtl', <LineChart key="" {...basic} />, 'ArrowLeft', 'ArrowRight'],
    ['horizontal bars', 'ltr', <BarChart key="" {...basic} orientation="horizontal" />, 'ArrowDown', 'ArrowUp'],
    ['horizontal bars', 'rtl', <BarChart key="" {...basic} orientation="horizontal" />, 'ArrowLeft', 'ArrowRight'],
    ['a donut', 'ltr', <DonutChart key="" {...single} />, 'ArrowRight', 'ArrowLeft'],
  ] as const)('move through %s, %s, which is one tab stop', async (_name, dir, chart, on, back) => {
    await moveMouse({ x: 0, y: 700 });
    await show(
      <Theme dir={dir}>
        <button autoFocus>Before</button>
        {chart}
        <button>After</button>
      </Theme>,
    );
    for (const [key, name] of [
      ['Tab', 'North'],
      [on, 'South'],
      [on, 'West'],
      [back, 'South'],
    ]) {
      await userEvent.keyboard(`{${key}}`);
      await expect.poll(title).toBe(name);
    }
    expect(css(getSlot('chart-plot'), 'outline-style')).toBe('solid');
    await userEvent.tab();
    expect(document.activeElement).toBe(screen.getByText('After'));
  });

  test('the point that they reach is announced', async () => {
    await show(<LineChart {...basic} aria-label="Sales" />);
    await userEvent.keyboard('{Shift}');
    screen.getByRole('application', { name: 'Sales' }).focus();
    await userEvent.keyboard('{ArrowRight}');
    await expect.poll(announcements).toContain('South, a: 3,400.5, b: No data');
  });
});

describe("Recharts' children", () => {
  test('draw in our colours, join the tooltip, and replace our axis unless they are a second one', async () => {
    const ui = (yAxisId?: string) => (
      <BarChart {...single} tooltipProps={{ defaultIndex: 0 }}>
        <ReferenceLine y={1000} data-slot="goal" />
        <Line dataKey="b" name="Shops" yAxisId={yAxisId} isAnimationActive={false} />
        <YAxis yAxisId={yAxisId} tickFormatter={() => 'own'} />
      </BarChart>
    );
    const { rerender } = await show(ui('second'));
    const ticks = () => ['own', '1K'].map((text) => texts().some((one) => one.textContent === text));
    expect(getSlot('goal').getAttribute('stroke')).toBe('currentColor');
    expect(allSlots('chart-tooltip-item').map((one) => one.textContent)).toEqual(['a1,200', 'Shops5']);
    expect(ticks()).toEqual([true, true]);
    rerender(ui());
    await expect.poll(ticks).toEqual([true, false]);
  });

  test('a brush brings back the labels that there was no room for', async () => {
    const rows = Array.from({ length: 100 }, (_, at) => ({ name: `Day ${at}`, a: at }));
    await show(
      <LineChart {...single} data={rows}>
        <Brush startIndex={10} endIndex={12} />
      </LineChart>,
    );
    await expect.poll(categories).toEqual(['Day 10', 'Day 11', 'Day 12']);
  });
});
