import { render } from '@testing-library/react';
import { Theme, toast, type ThemeProps } from 'lacquer-ui';
import type { ComponentType } from 'react';
import { describe, expect, test } from 'vitest';
import { page, userEvent, type Locator } from 'vitest/browser';
import { addStyles, box, css, expectAccessible, onCleanup, resize, setTextSize, settle } from '../../support/index.ts';

export const press = (keys: string) => userEvent.keyboard(keys);

export const expectFocus = (target: Locator) => expect.element(target).toHaveFocus();

/** Presses Tab, or Shift+Tab if the target comes earlier, until the target has focus. */
export async function tabTo(target: Locator) {
  await expect.element(target).toBeInTheDocument();
  const element = target.element();
  for (let step = 0; step < 60 && document.activeElement !== element; step += 1) {
    const isBehind = document.activeElement!.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING;
    await userEvent.tab({ shift: Boolean(isBehind) });
  }
  expect(document.activeElement).toBe(element);
}

/** Presses the down arrow until the target is highlighted, and chooses it. */
export async function choose(target: Locator) {
  await expect.element(target).toBeVisible();
  await settle();
  for (let step = 0; step < 20 && !target.element().hasAttribute('data-highlighted'); step += 1) {
    await press('{ArrowDown}');
  }
  await press('{Enter}');
}

export function show(Screen: ComponentType, colorScheme: ThemeProps['colorScheme'] = 'light') {
  const { href } = location;
  onCleanup(() => history.replaceState(null, '', href));
  addStyles('body { margin: 0 }');
  render(
    <Theme colorScheme={colorScheme}>
      <Screen />
    </Theme>,
  );
  onCleanup(() => toast.dismiss());
}

const scrollsDown = (element: Element) => ['auto', 'scroll'].includes(css(element, 'overflow-y'));

/** Whether it is in a part that is meant to scroll sideways. */
const mayScroll = (element: Element) => element.closest('[data-slot$="table-container"], [role="tablist"]');

/** The first words of a message, in a row that opens the whole of it. */
const isExcerpt = (element: Element) => element.matches('[data-slot="item-description"][data-truncate]');

const isUnseen = (element: Element) => element.closest('[data-slot="visually-hidden-root"], [data-slot="chart-table"]');

function isCutOff(element: Element) {
  if (!element.checkVisibility({ visibilityProperty: true, opacityProperty: true })) return false;
  const { left, right, width } = box(element);
  if (width <= 1 || isUnseen(element) || mayScroll(element.parentElement!)) return false;
  if (left < -1 || right > innerWidth + 1) return true;
  if (mayScroll(element) || isExcerpt(element) || element.matches('input')) return false;
  const hidesHeight = !scrollsDown(element) && element.scrollHeight > element.clientHeight + 1;
  return css(element, 'overflow-x') !== 'visible' && (element.scrollWidth > element.clientWidth + 1 || hidesHeight);
}

/** Words broken over three lines or more: the text fits, but in a column too thin to read. */
function crushedWords() {
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  const crushed: string[] = [];
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    for (const { 0: word, index } of text.textContent!.matchAll(/\p{L}+/gu)) {
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      if (range.getClientRects().length > 2) crushed.push(word);
    }
  }
  return crushed;
}

export function expectToFit() {
  const { scrollWidth, clientWidth } = document.documentElement;
  const cutOff = [...document.querySelectorAll('body [class]')].filter(isCutOff);
  expect(
    cutOff.map((element) => `${element.getAttribute('data-slot') ?? element.className}: ${element.textContent}`),
  ).toEqual([]);
  expect(crushedWords()).toEqual([]);
  expect(scrollWidth).toBeLessThanOrEqual(clientWidth);
}

/** A screen's main tasks, done by keyboard alone. It calls `check` at each new view: a tab, an error, an open popup. */
type Task = (check: () => Promise<void>) => Promise<void>;

const conditions = [
  { name: 'and passes axe in light', scheme: 'light', width: 1024, text: 100, expectation: expectAccessible },
  { name: 'and passes axe in dark', scheme: 'dark', width: 1024, text: 100, expectation: expectAccessible },
  { name: 'and fits 320px', scheme: 'light', width: 320, text: 100, expectation: expectToFit },
  { name: 'and fits 640px at 200% text size', scheme: 'light', width: 640, text: 200, expectation: expectToFit },
  { name: 'and fits 320px at 200% text size', scheme: 'light', width: 320, text: 200, expectation: expectToFit },
] as const;

export function describeScreen(Screen: ComponentType, task: Task) {
  describe('works by keyboard alone', () => {
    test.each(conditions)('$name', { timeout: 120_000 }, async ({ scheme, width, text, expectation }) => {
      await resize(width, 768);
      await setTextSize(text);
      show(Screen, scheme);
      async function check() {
        await settle();
        await expectation();
      }
      await check();
      await tabTo(page.getByRole('link', { name: 'Skip to content' }));
      await press('{Enter}');
      await expectFocus(page.getByRole('main'));
      await task(check);
    });
  });
}
