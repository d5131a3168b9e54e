import { render } from '@testing-library/react';
import { oklch, wcagContrast } from 'culori';
import * as L from 'lacquer-ui';
import { describe, expect, test } from 'vitest';
import * as drawers from '../../stories/drawer/Drawer.stories.tsx';
import {
  addStyles,
  allSlots,
  colorOf,
  css,
  findSlot,
  getSlot,
  paintOver,
  settle,
  showStory,
} from '../support/index.ts';

// States and surfaces, as they look with no theme.
const style = (slot: string, property: string) => css(getSlot(slot), property);
const contrast = (color: string, behind: string) =>
  wcagContrast(`rgb(${paintOver(behind, color)})`, `rgb(${paintOver(behind)})`);

describe.each(['light', 'dark'])('in %s', (scheme) => {
  const token = (name: string) => colorOf(`var(--color-${name})`, getSlot('theme-root'));
  const show = (ui) => render(<L.Theme colorScheme={scheme}>{ui}</L.Theme>);

  test("an outline button's edge is a field's, at 3:1", () => {
    show(
      <>
        <L.Input />
        <L.Button variant="outline">Cancel</L.Button>
      </>,
    );
    expect(style('button-root', 'border-top')).toBe(style('input-root', 'border-top'));
    expect(contrast(style('button-root', 'border-top-color'), token('popover'))).toBeGreaterThanOrEqual(3);
  });

  test('what is disabled is grey and flat, and a loading button is not', () => {
    show(
      <>
        <L.Button disabled />
        <L.Button disabled variant="destructive" />
        <L.Input disabled />
        <L.Checkbox disabled checked />
        <L.Switch disabled checked />
        <L.Slider disabled />
        <L.Button loading />
      </>,
    );
    const [filled, destructive, loading] = allSlots('button-root');
    const others = ['input-root', 'checkbox-root', 'switch-root', 'slider-indicator'].map(getSlot);
    for (const part of [filled, destructive, ...others]) {
      const { c, alpha = 1 } = oklch(css(part, 'background-color'));
      expect([c < 0.03, alpha > 0, css(part, 'box-shadow')], part.dataset.slot).toEqual([true, true, 'none']);
    }
    expect([css(loading, 'background-color'), css(loading, 'opacity')]).toEqual([token('primary'), '1']);
  });

  test.each(['disabled', 'readOnly'])('a checked switch that is %s keeps its white thumb', (state) => {
    show(<L.Switch checked {...{ [state]: true }} />);
    expect(paintOver(style('switch-thumb', 'background-color'))).toEqual(paintOver('white'));
    expect(contrast(style('switch-root', 'background-color'), token('popover'))).toBeGreaterThanOrEqual(3);
  });

  test("a progress bar's edge has 3:1 on its track, and does not show as an outline", () => {
    show(<L.Progress value={50} />);
    const fill = style('progress-indicator', 'background-color');
    const edge = `rgb(${paintOver(fill, /^\w+\(.*?\)/.exec(style('progress-indicator', 'box-shadow'))![0])})`;
    expect(contrast(edge, style('progress-track', 'background-color'))).toBeGreaterThanOrEqual(3);
    expect(contrast(edge, fill)).toBeLessThan(1.5);
  });

  test('a menu is raised above a card, and its highlighted row stands out', async () => {
    show(
      <L.Menu open>
        <L.MenuTrigger />
        <L.MenuContent>
          <L.MenuItem data-highlighted="">Rename</L.MenuItem>
        </L.MenuContent>
      </L.Menu>,
    );
    await findSlot('menu-item');
    const popup = style('menu-popup', 'background-color');
    expect(style('menu-popup', 'box-shadow')).toContain('28px');
    expect(oklch(popup).l - oklch(token('card')).l).toBeGreaterThanOrEqual(scheme === 'dark' ? 0.045 : 0);
    expect(contrast(style('menu-item', 'background-color'), popup)).toBeGreaterThan(scheme === 'dark' ? 1.4 : 1.19);
  });

  test("a scroll area's thumb is the colour of a native scrollbar's", async () => {
    show(
      <L.ScrollArea style={{ height: 20 }}>
        <L.Textarea />
      </L.ScrollArea>,
    );
    await findSlot('scroll-area-vertical-thumb');
    expect(style('textarea-root', 'scrollbar-color')).toContain(
      style('scroll-area-vertical-thumb', 'background-color'),
    );
  });

  test('a page that steps back behind a drawer has an edge against what is behind it', async () => {
    await showStory(drawers, 'Indent', { scheme });
    const edge = /^\w+\(.*?\)/.exec(style('drawer-indent', 'box-shadow'))![0];
    expect(contrast(edge, style('drawer-indent-background', 'background-color'))).toBeGreaterThan(3);
  });

  test('that page still stands out through the backdrop', async () => {
    await showStory(drawers, 'Indent', { scheme });
    const dimmed = (color: string) => `rgb(${paintOver(color, style('drawer-backdrop', 'background-color'))})`;
    const behind = dimmed(style('drawer-indent-background', 'background-color'));
    const edge = /^\w+\(.*?\)/.exec(style('drawer-indent', 'box-shadow'))![0];
    const marks = [edge, style('drawer-indent', 'background-color')].map((one) => contrast(dimmed(one), behind));
    expect(Math.max(...marks)).toBeGreaterThan(2.5);
  });
});

test("a backdrop dims a classic scrollbar's gutter, follows the page's colour, and leaves nothing behind", async () => {
  addStyles('body { height: 300vh; background: rgb(250 240 200) } .night body { background: rgb(40 60 90) }');
  const ui = (open: boolean) => (
    <L.Dialog open={open}>
      <L.DialogContent aria-label="Note" style={{ width: 100 }} />
    </L.Dialog>
  );
  const root = document.documentElement;
  const { rerender } = render(ui(true));
  await expect.poll(() => root.style.scrollbarGutter).toBe('stable');
  await settle();
  const day = css(root, 'background-color');
  expect(contrast(day, 'rgb(250 240 200)')).toBeGreaterThan(2);
  root.classList.add('night');
  await settle();
  expect(css(root, 'background-image')).toContain('rgb(40, 60, 90)');
  expect(css(root, 'background-color')).not.toBe(day);
  root.classList.remove('night');
  rerender(ui(false));
  await expect.poll(() => css(root, 'background-image')).toBe('none');
});
