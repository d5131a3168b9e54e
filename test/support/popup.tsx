import { Theme } from 'lacquer-ui';
import type { ReactElement } from 'react';
import { describe, expect, test } from 'vitest';
import { emulate } from './device.ts';
import { box, colorOf, css, findSlot, getSlot, isOnTop, settle } from './dom.ts';
import { addContainer, addStyles, render } from './render.ts';

/** What every popup promises about themes and stacking. `ui` renders it open; `slot` is its surface. */
export function describePopup(slot: string, ui: ReactElement) {
  describe(`${slot} as a popup`, () => {
    test.each([
      ['light', 'dark'],
      ['dark', 'light'],
    ])('in a %s page it matches a %s Theme, live', async (pageScheme, scheme) => {
      const themed = (colorScheme) => (
        <Theme colorScheme={pageScheme}>
          <Theme id="near" colorScheme={colorScheme}>
            {ui}
          </Theme>
        </Theme>
      );
      const { rerender } = render(themed(scheme));
      const popup = await findSlot(slot);
      const expected = () => colorOf('var(--color-popover)', document.getElementById('near')!);
      const first = expected();
      expect([css(popup, 'background-color'), css(popup, 'color-scheme')]).toEqual([first, scheme]);
      rerender(themed(pageScheme));
      await settle();
      expect(expected()).not.toBe(first);
      expect(css(popup, 'background-color')).toBe(expected());
    });

    test("it gets a Theme's variables, direction, language and density, but not its layout", async () => {
      addStyles('.brand { --from-class: 1; padding: 90px; background: red; opacity: 0.5; text-transform: uppercase }');
      render(
        <Theme className="brand" tokens={{ '--color-popover': 'teal' }} density="compact">
          <Theme dir="rtl" locale="ar-EG" style={{ '--from-style': 2, cursor: 'wait' }}>
            {ui}
          </Theme>
        </Theme>,
      );
      const popup = await findSlot(slot);
      const read = ['--from-class', '--from-style', '--size-md', 'background-color', 'direction', 'text-transform'];
      expect(read.map((name) => css(popup, name))).toEqual(['1', '2', '2rem', 'rgb(0, 128, 128)', 'rtl', 'none']);
      expect(popup.matches(':lang(ar-EG)')).toBe(true);
      expect(css(popup, 'cursor')).not.toBe('wait');
      expect(box(popup.closest('.brand')!).height).toBe(0);
    });

    test("it renders in the Theme's container", async () => {
      const container = addContainer();
      render(<Theme container={container}>{ui}</Theme>);
      expect(container.contains(await findSlot(slot))).toBe(true);
    });

    test('it is above a page layer with z-index 1000', async () => {
      render(
        <>
          {ui}
          <div style={{ position: 'fixed', inset: 0, zIndex: 1000 }} />
        </>,
      );
      expect(isOnTop(await findSlot(slot))).toBe(true);
    });

    test('it keeps its edge in forced colours', async () => {
      await emulate({ 'forced-colors': 'active' });
      render(ui);
      const popup = await findSlot(slot);
      expect(['top', 'right', 'bottom', 'left'].map((side) => css(popup, `border-${side}`))).toContain(
        '1px solid rgb(0, 0, 0)',
      );
    });

    test('with reduced motion it neither slides nor scales', async () => {
      await emulate({ 'prefers-reduced-motion': 'reduce' });
      render(ui);
      await findSlot(slot);
      getSlot(slot).toggleAttribute('data-ending-style');
      expect([css(getSlot(slot), 'scale'), getSlot(slot).getAnimations()]).toEqual(['none', []]);
    });
  });
}
