import { render } from '@testing-library/react';
import { createElement, createRef, type ReactElement } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { css } from './dom.ts';
import { testKinds } from './kinds.tsx';
import { addContainer, addStyles, cleanup, onCleanup } from './cleanup.ts';

interface Part {
  /** The `data-slot` of the element that takes `className`. */
  slot: string;
  /** Renders the part with these props, shown and inside whatever it needs. */
  render: (props: object) => ReactElement;
  /** The keys of `classNames`. Each has `data-slot="<family>-<key>"`, unless given as `[key, dataSlot]`. */
  slots?: (string | [key: string, dataSlot: string])[];
  /** For a control whose `ref` or rest props go to an inner element: that element's selector. */
  refTo?: string;
  restTo?: string;
  /** For an element that another library renders and lets nothing replace. Its props' type has no `render`. */
  withoutRender?: boolean;
}

const find = (selector: string) =>
  vi.waitFor(
    () => {
      const element = document.querySelector<HTMLElement>(selector);
      if (!element) throw new Error(`Nothing matches ${selector}.`);
      return element;
    },
    { timeout: 5000, interval: 5 },
  );

const bySlot = (slot: string) => `[data-slot="${slot}"]`;
const kebab = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Checks one element, which `ui` hands the props to. */
async function checkElement(ui: Part['render'], { slot, refTo, restTo, withoutRender }: Omit<Part, 'render'>) {
  const ref = createRef();
  // Not an event that the real pointer could fire too, as it does over a backdrop.
  const onCopy = vi.fn();
  // Before our stylesheets, where it is weakest.
  addStyles('.user { padding-left: 7px; background-color: rgb(1, 2, 3); transition: none }', 'prepend');
  render(ui({ ref, onCopy, className: 'user', style: { order: 3 }, 'data-rest': 'yes' }));
  const element = await find(`${bySlot(slot)}.user`);
  const rest = restTo ? await find(restTo) : element;
  rest.dispatchEvent(new ClipboardEvent('copy', { bubbles: true }));

  expect(ref.current, 'ref').toBe(refTo ? await find(refTo) : element);
  expect(rest.dataset.rest, 'rest props').toBe('yes');
  expect(onCopy, 'handler').toHaveBeenCalledOnce();
  expect(element.style.order, 'style').toBe('3');
  expect(element.classList.contains('lq'), 'our class is kept').toBe(true);
  expect([css(element, 'padding-left'), css(element, 'background-color')], 'one class wins').toEqual([
    '7px',
    'rgb(1, 2, 3)',
  ]);
  await cleanup();

  const className = vi.fn(() => 'user');
  const style = vi.fn(() => ({ order: 4 }));
  render(ui({ className, style }));
  expect((await find(`${bySlot(slot)}.user.lq`)).style.order, 'style function').toBe('4');
  expect(className, 'className gets the state').toHaveBeenCalledWith(expect.any(Object));
  expect(style, 'style gets the state').toHaveBeenCalledWith(expect.any(Object));
  await cleanup();

  if (withoutRender) return;
  const tag = rest.localName;
  const own = { 'data-own': '' };
  for (const custom of [createElement(tag, own), (props: object) => createElement(tag, { ...props, ...own })]) {
    render(ui({ render: custom }));
    expect((await find('[data-own]')).matches(restTo ?? bySlot(slot)), 'render').toBe(true);
    await cleanup();
  }
}

/** Two copies share one callback ref. React runs the cleanup of the one that leaves, and never passes `null`. */
async function checkRefCleanup(ui: Part['render']) {
  const attached = new Set<unknown>();
  const ref = (element: unknown) => {
    attached.add(element);
    return () => void attached.delete(element);
  };
  const more = (count: number) =>
    expect.poll(() => attached.size, { interval: 5, timeout: 5000 }).toBeGreaterThan(count);
  render(ui({ ref }));
  await more(0);
  const first = [...attached];
  const second = render(ui({ ref }));
  await more(first.length);
  second.unmount();
  expect(
    [...attached].filter((element) => !(element as Element | null)?.isConnected),
    'not cleaned up',
  ).toEqual([]);
  expect(
    first.filter((element) => (element as Element).isConnected && !attached.has(element)),
    'lost',
  ).toEqual([]);
  await cleanup();
  expect(attached.size).toBe(0);
}

async function checkHydration({ slot, render: ui }: Part) {
  const container = addContainer();
  const onRecoverableError = vi.fn();
  container.innerHTML = renderToString(ui({}));
  const ref = createRef();
  const root = hydrateRoot(container, ui({ ref }), { onRecoverableError });
  onCleanup(() => root.unmount());
  await expect.poll(() => ref.current, { interval: 5 }).toBeInstanceOf(Element);
  await find(bySlot(slot));
  expect(onRecoverableError).not.toHaveBeenCalled();
}

/** The `data-slot` values that this file's checks cover. The snapshot takes them in, since a story may not show them all. */
export const checkedSlots = new Set<string>();

/** What every part promises: ref and its cleanup, rest props, `className`, `style`, `render`, slots and hydration. */
export function describeConformance(family: string, parts: Record<string, Part>) {
  describe.each(Object.entries(parts))('%s conforms', (_name, part) => {
    checkedSlots.add(part.slot);
    test('takes ref, rest props, className, style and render', () => checkElement(part.render, part));
    test('cleans up a shared ref', () => checkRefCleanup(part.render));
    test('renders to a string and hydrates', () => checkHydration(part));
    testKinds(part);

    for (const entry of part.slots ?? []) {
      const [key, slot] = typeof entry === 'string' ? [entry, `${family}-${kebab(entry)}`] : entry;
      checkedSlots.add(slot);
      test(`slot ${key}`, async () => {
        await checkElement((props) => part.render({ slotProps: { [key]: props } }), { slot });
        for (const className of ['one', (state: object) => state && 'one']) {
          render(part.render({ classNames: { [key]: className }, slotProps: { [key]: { className: 'two' } } }));
          await find(`${bySlot(slot)}.lq.one.two`);
          await cleanup();
        }
      });
    }
  });
}
