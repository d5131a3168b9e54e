import { render } from '@testing-library/react';
import * as lacquer from 'lacquer-ui';
import { useState, type ComponentType, type ReactNode } from 'react';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { describeConformance } from './conformance.tsx';
import { resize } from './device.ts';
import { box, css, findSlot, getSlot, isOnTop, querySlot, settle } from './dom.ts';
import { addStyles } from './cleanup.ts';

/** Renders a family's popup open, with these props on its content. */
type Open = ComponentType<{ children?: ReactNode; [prop: string]: unknown }>;

const menuSlots = ['portal', 'backdrop', 'positioner', 'arrow', 'viewport'];

export const item = (name: string) => page.getByRole('menuitem', { name, exact: true });

export const expectFocus = (text: string) => expect.poll(() => document.activeElement?.textContent).toBe(text);

export const expectGone = (slot: string) => expect.poll(() => querySlot(slot)).toBeNull();

const kebab = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The parts that Menu, ContextMenu and Menubar share, under one family's names. */
export function menuParts(prefix: string, Open: Open) {
  const exports = lacquer as Record<string, ComponentType<object>>;
  const [CheckboxItem, RadioGroup, RadioItem, Submenu] = ['CheckboxItem', 'RadioGroup', 'RadioItem', 'Submenu'].map(
    (name) => exports[prefix + name],
  );
  const bare = (part: ReactNode) => part;
  const parents: Record<string, (part: ReactNode) => ReactNode> = {
    CheckboxItemIndicator: (part) => <CheckboxItem checked>{part}</CheckboxItem>,
    RadioItem: (part) => <RadioGroup>{part}</RadioGroup>,
    RadioItemIndicator: (part) => (
      <RadioGroup value="a">
        <RadioItem value="a">{part}</RadioItem>
      </RadioGroup>
    ),
    SubmenuTrigger: (part) => <Submenu>{part}</Submenu>,
  };
  const others =
    'Arrow CheckboxItem Group GroupLabel Item ItemShortcut ItemText ItemTextContent ItemTextIcon ItemTextLabel LinkItem RadioGroup Separator SubmenuTriggerIcon';
  return Object.fromEntries(
    [...Object.keys(parents), ...others.split(' ')].map((name) => {
      const Part = exports[prefix + name];
      const ui = (props: object) => <Open>{(parents[name] ?? bare)(<Part {...props} />)}</Open>;
      return [prefix + name, { slot: kebab(prefix + name).slice(1), render: ui }];
    }),
  );
}

/** What the popups of all three families promise. */
export function describeMenuPopup(family: string, Open: Open) {
  const { MenuArrow, MenuGroupLabel, MenuItem, MenuSubmenu, MenuSubmenuContent, MenuSubmenuTrigger } = lacquer;

  describeConformance(family, {
    Content: {
      slot: `${family}-popup`,
      slots: menuSlots,
      render: (props) => <Open withArrow withBackdrop {...props} />,
    },
  });

  test('at 320 by 256 all 30 items can be reached, and nothing clips the arrow or widens the page', async () => {
    await resize(320, 256);
    const names = Array.from({ length: 30 }, (_, index) => `${index}${index === 3 ? 'w'.repeat(90) : ''}`);
    render(
      <Open>
        <MenuArrow />
        {names.map((name) => (
          <MenuItem key={name}>{name}</MenuItem>
        ))}
      </Open>,
    );
    const popup = await findSlot(`${family}-popup`);
    const arrow = getSlot(`${family}-arrow`);
    const arrowTop = box(arrow).top;
    for (const name of names) {
      item(name).element().scrollIntoView({ block: 'nearest' });
      expect(isOnTop(item(name).element()), name).toBe(true);
    }
    expect(getSlot(`${family}-viewport`).scrollTop).toBeGreaterThan(0);
    expect([box(arrow).top, isOnTop(arrow)]).toEqual([arrowTop, true]);
    expect(box(popup).bottom).toBeLessThanOrEqual(256);
    expect(box(popup).right).toBeLessThanOrEqual(320);
    expect(document.documentElement.scrollWidth).toBe(320);
  });

  test("the popup has the positioner's variables, and items are spared their changes", async () => {
    render(
      <Open>
        <MenuItem>Rename</MenuItem>
      </Open>,
    );
    const popup = await findSlot(`${family}-popup`);
    const names = [...getSlot(`${family}-positioner`).style].filter((name) => name.startsWith('--'));
    expect(names).toContain('--anchor-width');
    expect(names.filter((name) => css(popup, name))).toEqual(names);
    expect(names.filter((name) => css(getSlot(`${family}-item`), name))).toEqual([]);
  });

  test('a group label outside any group renders', async () => {
    render(
      <Open>
        <MenuGroupLabel>Signed in as Ada</MenuGroupLabel>
      </Open>,
    );
    await expect.element(await findSlot(`${family}-group-label`)).toBeVisible();
  });

  test('opening it moves nothing on a page with classic scrollbars', async () => {
    addStyles('::-webkit-scrollbar { width: 15px } body { min-height: 300vh }');
    const ui = (open: boolean) => (
      <>
        <p id="text">Text</p>
        {open && <Open />}
      </>
    );
    const { rerender } = render(ui(false));
    expect(document.documentElement.clientWidth).toBe(innerWidth - 15);
    const before = box(document.getElementById('text')!).toJSON();
    rerender(ui(true));
    await findSlot(`${family}-popup`);
    expect(box(document.getElementById('text')!).toJSON()).toEqual(before);
  });

  test("its variables work on the part itself and in a submenu, and fall back to Menu's", async () => {
    addStyles(`:root { --menu-item-height: 41px; --menu-popup-radius: 1px; --${family}-popup-radius: 13px }`);
    render(
      <Open>
        <MenuItem style={{ [`--${family}-item-height`]: '50px' }}>Tall</MenuItem>
        <MenuSubmenu>
          <MenuSubmenuTrigger>More</MenuSubmenuTrigger>
          <MenuSubmenuContent>
            <MenuItem>Inner</MenuItem>
          </MenuSubmenuContent>
        </MenuSubmenu>
      </Open>,
    );
    await findSlot(`${family}-popup`);
    await item('More').click();
    await expect.element(item('Inner')).toBeVisible();
    await settle();
    const inner = item('Inner').element();
    expect([box(item('Tall').element()).height, box(inner).height]).toEqual([50, 41]);
    expect(css(inner.closest(`[data-slot="${family}-popup"]`)!, 'border-radius')).toBe('13px');
  });
}

/** `ui` puts an item in a closed menu, which `keys` open from its trigger. */
export function testOpensDialog(family: string, keys: string, ui: (item: ReactNode) => ReactNode) {
  const { Dialog, DialogContent, MenuItem } = lacquer;
  function Page() {
    const [open, setOpen] = useState(false);
    return (
      <>
        {ui(<MenuItem onClick={() => setOpen(true)}>Rename</MenuItem>)}
        <Dialog open={open} onOpenChange={setOpen}>
          <DialogContent aria-label="Rename">
            <input aria-label="Name" />
          </DialogContent>
        </Dialog>
      </>
    );
  }

  test('an item opens a dialog, and focus returns to the trigger', async () => {
    render(<Page />);
    await userEvent.keyboard(`{Tab}${keys}`);
    await findSlot(`${family}-popup`);
    await item('Rename').click();
    await expectGone(`${family}-popup`);
    await expect.element(page.getByRole('textbox')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await expect.element(getSlot(`${family}-trigger`)).toHaveFocus();
  });
}
