import { render } from '@testing-library/react';
import {
  Button,
  Dialog,
  DialogContent,
  DialogTitle,
  DialogTrigger,
  Field,
  FieldError,
  FieldLabel,
  Form,
  Popover,
  PopoverContent,
  PopoverTrigger,
  Theme,
} from 'lacquer-ui';
import { createRef, version, type ReactElement } from 'react';
import { renderToString } from 'react-dom/server';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { emulate, resize, tap } from './device.ts';
import { allSlots, box, colorOf, textColorOf, css, findSlot, getSlot, isOnTop, querySlot, settle } from './dom.ts';
import { addStyles } from './cleanup.ts';

export const countries = [
  { value: 'de', label: 'Germany' },
  { value: 'fr', label: 'France' },
  { value: 'gh', label: 'Ghana', disabled: true },
  { value: 'jp', label: 'Japan' },
];

export const control = () => document.querySelector<HTMLInputElement>('[role="combobox"]')!;
export const shownText = () => (control().localName === 'input' ? control().value : control().textContent);
export const option = (name: string) => page.getByRole('option', { name, exact: true });
export const optionTexts = () => [...document.querySelectorAll('[role="option"]')].map((one) => one.textContent);
export const highlighted = () => document.querySelector('[role="option"][data-highlighted]')?.textContent;
export const submitted = (name: string) => new FormData(document.querySelector('form')!).getAll(name);
export const listClosed = () => expect.poll(() => control().getAttribute('aria-expanded')).toBe('false');

interface ListControl {
  /** The whole control, with `root` on its root and `visible` on its trigger or input. A click must open it. */
  ui: (root?: object, visible?: object) => ReactElement;
  /** The `data-slot` of its box. */
  boxSlot: string;
  /** What it stores for one of `countries`. */
  stores?: 'value' | 'label';
}

/** What Select, Combobox and Autocomplete all promise, as form controls and as popups. */
export function describeListControl(family: string, { ui, boxSlot, stores = 'value' }: ListControl) {
  const [germany, france, , japan] = countries.map((one) => one[stores]);
  const field = (root?: object, visible?: object) => (
    <Field name="country">
      <FieldLabel>Country</FieldLabel>
      {ui({ items: countries, ...root }, visible)}
      <FieldError />
    </Field>
  );
  async function openList() {
    await userEvent.click(control());
    return findSlot(`${family}-popup`);
  }
  async function choose(name: string) {
    await userEvent.click(control());
    if (control().localName === 'input') await userEvent.fill(control(), name.slice(0, 2));
    await option(name).click();
    await listClosed();
    await settle();
  }

  describe(`${family} as a control`, () => {
    test('it shows the label before it is opened, and from a server', () => {
      expect(renderToString(field({ defaultValue: france }))).toContain('France');
      render(field({ defaultValue: france }));
      expect(shownText()).toBe('France');
    });

    test('its label names and focuses it', async () => {
      render(field());
      await expect.element(page.getByRole('combobox', { name: 'Country' })).toBeVisible();
      await userEvent.click(getSlot('field-label'));
      await settle();
      if (control().ariaExpanded === 'true') await userEvent.keyboard('{Escape}');
      await expect.element(control()).toHaveFocus();
    });

    test('a failed submit shows the error and focuses it; a choice mends that', async () => {
      const onFormSubmit = vi.fn();
      render(
        <Form onFormSubmit={onFormSubmit}>
          {field({ required: true })}
          <Button type="submit">Save</Button>
        </Form>,
      );
      await page.getByText('Save').click();
      await expect.element(control()).toHaveFocus();
      await expect.element(control()).toHaveAccessibleDescription((await findSlot('field-error')).textContent);
      expect(css(getSlot(boxSlot), 'border-top-color')).toBe(textColorOf('destructive'));
      await choose('Japan');
      await page.getByText('Save').click();
      expect(onFormSubmit).toHaveBeenCalledExactlyOnceWith({ country: japan }, expect.anything());
    });

    test.each(['root', 'visible'])('React Hook Form focuses it through the %s ref', async (place) => {
      const onValid = vi.fn();
      function Example() {
        const form = useForm({ defaultValues: { country: '' } });
        return (
          <form onSubmit={form.handleSubmit((values) => onValid(values))}>
            <Controller
              name="country"
              control={form.control}
              rules={{ required: true }}
              render={({ field: { ref, value, onChange } }) =>
                field(
                  { value, onValueChange: onChange, ...(place === 'root' && { ref }) },
                  place === 'root' ? {} : { ref },
                )
              }
            />
            <button>Save</button>
          </form>
        );
      }
      render(<Example />);
      await page.getByText('Save').click();
      await expect.element(control()).toHaveFocus();
      await choose('Japan');
      await page.getByText('Save').click();
      await expect.poll(() => onValid.mock.calls).toEqual([[{ country: japan }]]);
    });

    test('the root takes both ref and inputRef', () => {
      const [ref, inputRef] = [createRef(), createRef()];
      render(field({ ref, inputRef }));
      expect(ref.current).toBeInstanceOf(HTMLInputElement);
      expect(inputRef.current).toBe(ref.current);
    });

    test.each([
      [france, 'France'],
      [undefined, ''],
    ])('a reset restores %s and its text', async (defaultValue, text) => {
      render(
        <form>
          {field({ defaultValue })}
          <button type="reset">Reset</button>
        </form>,
      );
      await choose('Japan');
      expect([shownText(), submitted('country')]).toEqual(['Japan', [japan]]);
      await page.getByText('Reset').click();
      await expect.poll(() => [shownText(), submitted('country')]).toEqual([text, [defaultValue ?? '']]);
    });

    test.runIf(parseInt(version) >= 19)('so does the reset after an action', async () => {
      const sent = vi.fn();
      render(
        <form action={async (data) => sent(data.get('country'))}>
          {field({ defaultValue: france })}
          <button>Save</button>
        </form>,
      );
      await choose('Japan');
      await page.getByText('Save').click();
      await expect
        .poll(() => [sent.mock.calls, shownText(), submitted('country')])
        .toEqual([[[japan]], 'France', [france]]);
    });

    test('it works by touch, and a disabled option does nothing', async () => {
      render(<form>{field()}</form>);
      await tap(control());
      await findSlot(`${family}-popup`);
      await tap(option('Ghana').element());
      await settle();
      expect(submitted('country')).toEqual(['']);
      await tap(option('Germany').element());
      await expect.poll(() => submitted('country')).toEqual([germany]);
      await listClosed();
    });

    test('groups are named, and hold their options', async () => {
      render(
        field({
          items: [
            { label: 'Europe', items: countries.slice(0, 2) },
            { value: 'Asia', items: countries.slice(3) },
          ],
        }),
      );
      await openList();
      await expect.element(page.getByRole('group', { name: 'Europe' })).toHaveTextContent('GermanyFrance');
      await page.getByRole('group', { name: 'Asia' }).getByRole('option').click();
      await expect.poll(shownText).toBe('Japan');
    });
  });

  describe(`${family} as a list`, () => {
    test('it opens below the control, as wide as it, and moves nothing', async () => {
      addStyles('html { overflow-y: scroll } ::-webkit-scrollbar { width: 15px } body { min-height: 200vh }');
      render(<div style={{ width: 400, margin: '100px auto' }}>{field()}</div>);
      const before = box(getSlot(boxSlot));
      const popup = box(await openList());
      expect(box(getSlot(boxSlot)).toJSON()).toEqual(before.toJSON());
      expect(popup.top).toBeGreaterThan(before.bottom);
      expect(popup.left).toBeCloseTo(before.left, -0.5);
      expect(popup.width).toBeCloseTo(400, -0.5);
      expect(css(allSlots(`${family}-item`)[0], '--available-height')).toBe('');
    });

    test('it is on top in a Dialog opened from a Popover, and Escape closes it alone', async () => {
      render(
        <>
          <header style={{ position: 'sticky', top: 0, zIndex: 1000, height: '100vh', background: 'white' }}>
            <Popover>
              <PopoverTrigger>Account</PopoverTrigger>
              <PopoverContent aria-label="Account">
                <Dialog>
                  <DialogTrigger>Move</DialogTrigger>
                  <DialogContent>
                    <DialogTitle>Address</DialogTitle>
                    {field()}
                  </DialogContent>
                </Dialog>
              </PopoverContent>
            </Popover>
          </header>
        </>,
      );
      await page.getByText('Account').click();
      await page.getByText('Move').click();
      await findSlot('dialog-popup');
      await openList();
      expect(allSlots(`${family}-item`).map(isOnTop)).toEqual([true, true, true, true]);
      await userEvent.keyboard('{Escape}');
      await listClosed();
      await settle();
      await choose('Japan');
      expect([shownText(), querySlot('dialog-popup')?.hasAttribute('data-open')]).toEqual(['Japan', true]);
    });

    test('at 320 by 256, the last of 30 options can be reached', async () => {
      await resize(320, 256);
      render(field({ items: Array.from({ length: 30 }, (_, index) => `Floor ${index + 1}`) }));
      const popup = box(await openList());
      expect([popup.top >= 0, popup.bottom <= 256, document.documentElement.scrollWidth]).toEqual([true, true, 320]);
      await option('Floor 30').click();
      await expect.poll(shownText).toBe('Floor 30');
    });

    test.each(['word '.repeat(40).trim(), `https://example.com/${'a'.repeat(180)}`])(
      'long text fits 160px (%#)',
      async (long) => {
        await resize(320, 480);
        render(<div style={{ width: 160 }}>{field({ items: [long], defaultValue: long })}</div>);
        const text = querySlot('select-value') ?? control();
        expect([box(getSlot(boxSlot)).width, box(getSlot(boxSlot)).height]).toEqual([160, 36]);
        expect([css(text, 'text-overflow'), text.scrollWidth > text.clientWidth]).toEqual(['ellipsis', true]);
        expect(box(getSlot(boxSlot).querySelector('svg')!).width).toBe(16);
        const popup = box(await openList());
        const list = getSlot(`${family}-list`);
        expect([popup.left >= 0, popup.right <= 320, list.scrollWidth - list.clientWidth]).toEqual([true, true, 0]);
      },
    );

    test('right to left, its icon and list mirror', async () => {
      const items = ['A label that is wider than the control'];
      render(
        <Theme dir="rtl">
          <div style={{ width: 160, margin: 'auto' }}>{field({ items, defaultValue: items[0] })}</div>
        </Theme>,
      );
      const own = box(getSlot(boxSlot));
      expect(box(getSlot(boxSlot).querySelector('svg')!).right).toBeLessThan(own.left + 80);
      expect(box(await openList()).right).toBeCloseTo(own.right, -0.5);
    });

    test('in forced colours its edge, focus and highlight show', async () => {
      await emulate({ 'forced-colors': 'active' });
      render(field());
      await userEvent.tab();
      expect([css(getSlot(boxSlot), 'border-top-width'), css(getSlot(boxSlot), 'outline-style')]).toEqual([
        '1px',
        'solid',
      ]);
      await openList();
      await option('France').hover();
      await expect.poll(() => css(option('France').element(), 'background-color')).toBe(colorOf('Highlight'));
    });
  });
}
