import { render } from '@testing-library/react';
import { Theme } from 'lacquer-ui';
import { useRef, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, test } from 'vitest';
import { emulate, resize } from './device.ts';
import { box, colorOf, css, findSlot, getSlot, isOnTop, settle } from './dom.ts';
import { addFrame, NativeDialog, showsWhole } from './hosts.tsx';
import { addContainer, addStyles } from './cleanup.ts';

/** What every popup promises about themes, hosts and stacking. `ui` renders it open; `slot` is its surface. */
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

    test("it renders in a container that is a ref to the Theme's parent", async () => {
      function Widget() {
        const ref = useRef<HTMLDivElement>(null);
        return (
          <div id="widget" ref={ref}>
            <Theme container={ref}>{ui}</Theme>
          </div>
        );
      }
      render(<Widget />);
      expect((await findSlot(slot)).closest('#widget')).not.toBeNull();
    });

    test.each([
      ['a plain', {}],
      ['a transformed, clipping', { transform: 'translate(30px, 20px)', overflow: 'hidden' }],
    ])('all of it shows above %s native modal dialog', async (_name, style) => {
      const { unmount } = render(<NativeDialog style={style}>{ui}</NativeDialog>);
      const popup = await findSlot(slot);
      await expect.poll(() => showsWhole(popup)).toBe(true);
      unmount();
      expect(document.querySelector('[popover], [data-slot$="-portal"]')).toBeNull();
    });

    test('all of it shows in an iframe', async () => {
      const { body } = await addFrame();
      render(createPortal(<Theme container={body}>{ui}</Theme>, body));
      const find = () => body.querySelector(`[data-slot="${slot}"]`);
      await expect.poll(() => find() && showsWhole(find()!)).toBe(true);
    });

    test('one long word neither widens it past the window nor scrolls it sideways', async () => {
      await resize(360, 640);
      render(ui);
      const popup = await findSlot(slot);
      const parts = [popup, ...popup.querySelectorAll('*')].filter(
        (one) => !one.closest('button, [data-slot^="calendar"]'),
      );
      for (const node of parts.flatMap((one) => [...one.childNodes])) {
        if (node instanceof Text) node.data = 'W'.repeat(120);
      }
      await settle();
      await expect.poll(() => box(popup).left >= -1 && box(popup).right <= 361).toBe(true);
      const spills = (one: Element) =>
        one.clientWidth > 1 && one.scrollWidth > one.clientWidth + 16 && css(one, 'text-overflow') !== 'ellipsis';
      expect(parts.filter(spills).map((one) => one.getAttribute('data-slot') ?? one.tagName)).toEqual([]);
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
