import { render } from '@testing-library/react';
import { Component, type ReactElement, type ReactNode } from 'react';
import { expect, test, vi } from 'vitest';
import { takeWarnings } from './console.ts';
import { box, css, frame } from './dom.ts';
import { addContainer, cleanup } from './cleanup.ts';
import { translatePage } from './translate.ts';

interface Part {
  slot: string;
  render: (props: object) => ReactElement;
  slots?: (string | [key: string, dataSlot: string])[];
}

const bySlot = (slot: string) => `[data-slot="${slot}"]`;
const mine = { className: 'mine' };
const findMine = () =>
  vi.waitFor(() => document.querySelector<HTMLElement>('.mine') ?? expect.unreachable('The part is not there.'), {
    timeout: 5000,
    interval: 5,
  });
const portalOf = (one: Element) => one.closest('[data-slot$="-portal"]');
const nameOf = (one: Element) => one.closest('[data-slot]')?.getAttribute('data-slot');

/** Shows a crash as text, where React would empty the page. */
class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  render = () => (this.state.error ? <output data-crash>{this.state.error.message}</output> : this.props.children);
}
const crash = () => document.querySelector('[data-crash]')?.textContent;

async function checkHidden({ render: ui, slots = [] }: Part) {
  const classNames = Object.fromEntries(slots.map((entry) => [[entry].flat()[0], 'inner']));
  render(ui({ ...mine, hidden: true, ...(slots.length > 0 && { classNames }) }));
  const layer = portalOf(await findMine());
  // A popup that the test holds open is not its trigger's to hide, and an empty live region takes no room.
  const left = [...document.querySelectorAll('.mine, .inner')].filter(
    (one) => portalOf(one) === layer && one.checkVisibility() && css(one, 'clip-path') !== 'inset(50%)',
  );
  expect(left.map(nameOf).join(), 'still shown').toBe('');
}

async function checkNull({ render: ui }: Part) {
  const looks = { variant: null, size: null, name: null };
  for (const props of [{ value: null }, { defaultValue: null }, looks]) {
    render(<Boundary>{ui(props)}</Boundary>);
    expect.soft(crash(), Object.keys(props).join()).toBeUndefined();
    await cleanup();
  }
  // React and Base UI may well advise against it.
  takeWarnings();
}

/** Parts whose children are never text: HTML allows none, or they are a mark, a control's own parts, a function or a hint's element. */
const textless = [
  'input, textarea, img, hr, svg, table, thead, tbody, tfoot, tr, [role="separator"]',
  ...['checkbox-root', 'slider-root', 'number-field-root', 'otp-field-root', 'menu-list'].map(bySlot),
  ...['drawer-swipe-area', 'drawer-indent-background', 'navigation-menu-viewport'].map(bySlot),
  '[data-slot^="date-"], [data-slot^="time-"], [data-slot$="-input-group"], [data-has-tooltip]',
].join();

/** How far a word reaches past a narrow column, or past its popup or the window, where nothing cuts or scrolls it. */
function overhang(word: string, column: Element) {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  let worst = 0;
  while (walker.nextNode()) {
    if (!walker.currentNode.nodeValue!.includes(word)) continue;
    const range = new Range();
    range.selectNode(walker.currentNode);
    const parent = walker.currentNode.parentElement!;
    const popup = parent.closest('[data-slot$="-popup"]');
    let shown = range.getBoundingClientRect().width;
    for (let one = parent; one !== popup && one.matches('.lq, .lq *'); one = one.parentElement!) {
      if (css(one, 'overflow-x') !== 'visible') shown = Math.min(shown, box(one).width);
    }
    const room = column.contains(parent) ? box(column).width : Math.min(innerWidth, box(popup ?? document.body).width);
    worst = Math.max(worst, shown - room);
  }
  return worst;
}

async function checkText({ render: ui }: Part) {
  render(ui(mine));
  const element = await findMine();
  const takesText = !element.matches(textless);
  await cleanup();
  const show = (children: ReactNode) => <Boundary>{ui(takesText ? { ...mine, children } : mine)}</Boundary>;

  const word = 'Unbroken'.repeat(25);
  const column = addContainer();
  column.style.width = '320px';
  const { rerender } = render(show(word), { container: column });
  await frame();
  // A spinner that has begun to turn would be measured at a slant.
  for (const one of document.getAnimations()) if (one.effect?.getTiming().iterations === Infinity) one.cancel();
  expect.soft(overhang(word, column), 'a long word overhangs by').toBeLessThan(1);

  rerender(show('First'));
  translatePage();
  for (const children of ['Second', 3, <b key="bold">Fourth</b>, 'Fifth', null]) {
    rerender(show(children));
    // The translator's observer runs first.
    await Promise.resolve();
    expect(crash(), 'on a translated page').toBeUndefined();
  }
}

/** What real pages do to any part. */
export function testKinds(part: Part) {
  test('leaves nothing when hidden', () => checkHidden(part));
  test('takes null', () => checkNull(part));
  test('holds a long word, and changes its text on a translated page', () => checkText(part));
}
