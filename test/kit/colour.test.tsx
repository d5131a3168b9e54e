import { render } from '@testing-library/react';
import { differenceEuclidean, filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit } from 'culori';
import { formatCss, oklch, parse, rgb, wcagContrast } from 'culori';
import * as L from 'lacquer-ui';
import { Calendar } from 'lacquer-ui/date';
import { describe, expect, test } from 'vitest';
import { hoverOf, labelOn, readableOn } from '../../src/theming/derived-color.ts';
import { defaultValue } from '../../src/theming/theme.ts';
import { allSlots, colorOf, css, getSlot, moveMouse, paintOver, settle, textColorOf } from '../support/index.ts';

const tones = ['primary', 'destructive', 'success', 'warning', 'info'];
const brands = '#1db954 #ffdb00 #635bff #ff385c #1d9bf0 #3b82f6 #f97316 #fffc00 #e50914 #008060 #10204a'.split(' ');
const steps = [0, 51, 102, 153, 204, 255];
const sweep = steps.flatMap((r) => steps.flatMap((g) => steps.map((b) => `rgb(${r}, ${g}, ${b})`)));

const style = (slot: string, property: string, pseudo?: string) => css(getSlot(slot), property, pseudo);
const pixel = (...layers: string[]) => `rgb(${paintOver(...layers)})`;
const contrast = (color: string, ...behind: string[]) => wcagContrast(pixel(...behind, color), pixel(...behind));
const shadowColor = (shadow: string) => /^[\w-]+\(.*?\)/.exec(shadow)![0];

function expectSame(color: string, wanted: string) {
  const [one, other] = [paintOver('gray', color), paintOver('gray', wanted)];
  expect(Math.max(...one.map((channel, at) => Math.abs(channel - other[at]))), `${color} is ${wanted}`).toBeLessThan(2);
}

describe.each(['light', 'dark'] as const)('in %s', (scheme) => {
  const token = (name: string) => colorOf(`var(--color-${name})`, getSlot('theme-root'));
  const surfaces = () => ['background', 'card', 'popover', 'muted'].map(token);
  const show = (ui, variables = {}) =>
    render(
      <L.Theme colorScheme={scheme}>
        <div style={variables}>{ui}</div>
      </L.Theme>,
    );

  test('any --color-primary, set alone on an ancestor, gives a readable link and label', () => {
    const fills = [...brands, ...sweep];
    show(
      fills.map((fill) => (
        <div key={fill} style={{ '--color-primary': fill }}>
          <L.Link href="#a">Link</L.Link>
          <L.Button>Go</L.Button>
        </div>
      )),
    );
    const [links, buttons, behind] = [allSlots('link-root'), allSlots('button-root'), [...surfaces(), token('accent')]];
    fills.forEach((fill, at) => {
      const [text, label] = [css(links[at], 'color'), css(buttons[at], 'color')];
      expectSame(css(buttons[at], 'background-color'), fill);
      expect(Math.min(...behind.map((one) => contrast(text, one))), fill).toBeGreaterThanOrEqual(4.5);
      expect(contrast(label, fill), fill).toBeGreaterThanOrEqual(4.5);
      // The theming tools work out the same colours.
      expectSame(text, formatCss(readableOn(parse(fill), scheme)));
      expectSame(label, formatCss(labelOn(parse(fill))));
    });
  });

  test.each(['#e50914', '#3b82f6', '#1db954', '#ffdb00', '#000'])(
    'a hovered %s button keeps its label',
    async (fill) => {
      show(<L.Button>Go</L.Button>, { '--color-primary': fill });
      await moveMouse(getSlot('button-root'));
      await settle();
      const hover = style('button-root', 'background-color');
      expect(contrast(style('button-root', 'color'), hover)).toBeGreaterThanOrEqual(4.5);
      expect(Math.sign(oklch(hover).l - oklch(fill).l)).toBe(rgb(hoverOf(parse(fill))).r > 0 ? 1 : -1);
    },
  );

  test.each(tones.slice(1))('%s text follows its fill, until its -text is set', (tone) => {
    show(
      <>
        <L.Text variant={tone}>Note</L.Text>
        <L.Text variant={tone} style={{ [`--color-${tone}-text`]: 'purple' }} />
      </>,
      { [`--color-${tone}`]: '#f97316' },
    );
    const [followed, set] = allSlots('text-root').map((one) => css(one, 'color'));
    expectSame(followed, formatCss(readableOn(parse('#f97316'), scheme)));
    expectSame(set, 'purple');
  });

  test.each(['white', 'navy', 'rgb(0 0 0 / 0.87)'])('a -foreground of %s wins over the automatic label', (label) => {
    show(<L.Button>Go</L.Button>, { '--color-primary': '#ffdb00', '--color-primary-foreground': label });
    expectSame(style('button-root', 'color'), label);
  });

  test.each([
    ['--button-bg', 'button-root', <L.Button key="a">Go</L.Button>],
    ['--checkbox-bg-checked', 'checkbox-root', <L.Checkbox key="b" checked />],
    ['--switch-bg-checked', 'switch-root', <L.Switch key="c" checked />],
  ])('the label follows %s', (name, slot, ui) => {
    show(ui, { [name]: '#5eead4' });
    expect(contrast(style(slot, 'color'), '#5eead4')).toBeGreaterThan(7);
  });

  test.each([...brands, 'white', 'black'])('a fill of %s still shows its state at 3:1', (fill) => {
    show(
      <L.RadioGroup value="a">
        <L.Radio value="a" />
        <L.Checkbox checked />
        <L.Switch checked />
        <L.Slider defaultValue={50} />
        <L.Progress value={50} />
        <L.Pagination count={1} page={1} />
        <Calendar aria-label="Day" value="2026-04-08" />
        <L.Tabs value="a">
          <L.TabsList>
            <L.TabsTab value="a">A</L.TabsTab>
          </L.TabsList>
        </L.Tabs>
      </L.RadioGroup>,
      { '--color-primary': fill },
    );
    const progress = shadowColor(style('progress-indicator', 'box-shadow'));
    const edges = {
      radio: style('radio-root', 'border-top-color'),
      checkbox: style('checkbox-root', 'border-top-color'),
      switch: style('switch-root', 'border-top-color'),
      slider: style('slider-indicator', 'border-top-color', '::before'),
      thumb: style('slider-thumb', 'border-top-color', '::after'),
      progress,
      page: css(document.querySelector('[aria-current="page"]')!, 'border-top-color'),
      day: shadowColor(css(document.querySelector('[data-slot="calendar-day"][data-selected]')!, 'box-shadow')),
      tab: style('tabs-indicator', 'border-bottom-color'),
    };
    const behind = surfaces();
    const faint = Object.entries(edges).filter(([, edge]) =>
      behind.some((one) => contrast(pixel(fill, edge), one) < 3),
    );
    expect(faint).toEqual([]);
    expect(contrast(pixel(fill, progress), style('progress-track', 'background-color'))).toBeGreaterThanOrEqual(3);
  });

  test('the default fills are saturated, with the labels that the tokens list', () => {
    show(
      <>
        <L.Switch />
        <L.Switch checked />
        <L.Slider />
      </>,
    );
    for (const tone of tones) {
      expect(oklch(token(tone)).c).toBeGreaterThanOrEqual(0.12);
      expectSame(token(`${tone}-foreground`), defaultValue(`--color-${tone}-foreground`, scheme)!);
      if (tone !== 'warning') expectSame(token(`${tone}-foreground`), 'white');
    }
    for (const thumb of [...allSlots('switch-thumb'), getSlot('slider-thumb')]) {
      expectSame(css(thumb, 'background-color'), 'white');
    }
  });

  test('eight chart colours have 3:1 on a card, and stay apart for colour-blind readers', () => {
    show(null);
    const series = [1, 2, 3, 4, 5, 6, 7, 8].map((one) => token(`chart-${one}`));
    for (const color of series) expect(contrast(color, token('card'))).toBeGreaterThanOrEqual(3);
    for (const see of [rgb, filterDeficiencyProt(1), filterDeficiencyDeuter(1), filterDeficiencyTrit(1)]) {
      const seen = series.map((color) => see(rgb(color)));
      const gaps = seen.flatMap((one, at) =>
        seen.slice(0, at).map((other) => differenceEuclidean('oklab')(one, other)),
      );
      expect(Math.min(...gaps)).toBeGreaterThan(0.08);
    }
  });

  test("an app's own CSS gets the colour of links", () => {
    show(<L.Link href="#a" />, { '--color-primary': '#635bff' });
    expect(textColorOf('primary', getSlot('link-root'))).toBe(style('link-root', 'color'));
  });
});
