import { composeStories } from '@storybook/react-vite';
import { toast } from 'lacquer-ui';
import { describe, expect, test } from 'vitest';
import { box, css, emulatePrint, frame, onCleanup, paintOver, showStory, translatePage } from '../support/index.ts';

// What a browser does to any page, checked in every story, so that a new family needs no test of its own for it.
const files = import.meta.glob<never>(['../../stories/*/*.stories.tsx', '!**/{screens,studio,icons}/*'], {
  eager: true,
});
const stories = Object.entries(files).flatMap(([path, file]) =>
  Object.keys(composeStories(file))
    .filter((name) => !/^(Playground|Tokens)$/.test(name))
    .map((name) => ({ file, name, title: `${path.split('/')[3]} ${name}` })),
);

const all = (selector: string) =>
  [...document.querySelectorAll<HTMLElement>(selector)].filter((one) => one.checkVisibility());
const namesOf = (parts: Element[]) =>
  [...new Set(parts.map((one) => one.closest('[data-slot]')?.getAttribute('data-slot')))].join();

const lightness = (color: string) => Math.min(...paintOver('white', color));
const hasEdge = (one: Element) =>
  ['top', 'right', 'bottom', 'left'].some(
    (side) => css(one, `border-${side}-width`) !== '0px' && lightness(css(one, `border-${side}-color`)) < 250,
  );

/** A mark that is only a fill, or a control's fill that carries pale text. The browser darkens the text of a dark page. */
function needsItsFill(one: Element) {
  if (
    lightness(css(one, 'background-color')) > 250 ||
    one.matches('[data-slot$="backdrop"], [data-slot^="drawer-"], [data-slot="theme-root"]')
  )
    return false;
  return lightness(css(one, 'color')) > 200 || (!one.textContent && !one.querySelector('svg') && !hasEdge(one));
}

const isCut = (one: Element) =>
  /auto|scroll/.test(css(one, 'overflow-y')) &&
  box(one).height > 1 &&
  (one.scrollHeight > one.clientHeight + 1 || one.scrollWidth > one.clientWidth + 1);

/** Types in a control, steps it, or presses it. Real input would take many times as long. */
function operate(one: HTMLElement) {
  one.focus({ preventScroll: true });
  if (one.matches('[role="spinbutton"], [type="range"]')) {
    one.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp', bubbles: true, cancelable: true }));
  } else if (one.matches('input, textarea')) document.execCommand('insertText', false, 'a');
  else one.click();
}

const controls =
  ':is(button, input, textarea, [role^="menuitem"], [role="option"], [aria-checked], [role="spinbutton"]):not([aria-hidden], [type="file"])';

/** Stories may submit forms, follow links, raise toasts and write to the address. */
function stayOnPage() {
  const { href } = location;
  const stop = (event: Event) => event.preventDefault();
  addEventListener('submit', stop);
  onCleanup(() => {
    removeEventListener('submit', stop);
    toast.dismiss();
    history.replaceState(null, '', href);
  });
}

describe.each(stories)('$title', ({ file, name }) => {
  test('works on a translated page', async () => {
    stayOnPage();
    await showStory(file, name);
    const takeFaults = translatePage();
    const done = new Set<Element>();
    const times = new Map<unknown, number>();
    // Two of each kind, the newest first, since a press on the page closes a popup.
    const next = () =>
      all(controls).findLast((one) => !done.has(one) && !one.closest('a') && (times.get(namesOf([one])) ?? 0) < 2);
    for (let one = next(); one; one = next()) {
      done.add(one);
      times.set(namesOf([one]), (times.get(namesOf([one])) ?? 0) + 1);
      operate(one);
      await frame();
    }
    expect(takeFaults().join()).toBe('');
  });

  test('prints with backgrounds off', async () => {
    await showStory(file, name);
    await emulatePrint();
    const parts = all('.lq').filter((one) => !one.closest('[data-slot$="-portal"]'));
    const lost = parts.filter((one) => needsItsFill(one) && css(one, 'print-color-adjust') !== 'exact');
    expect.soft(namesOf(lost), 'fills lost').toBe('');
    expect.soft(namesOf(parts.filter(isCut)), 'cut off').toBe('');
  });
});
