import assert from 'node:assert/strict';
import { eventually, inPage, type Tab } from './tab.ts';

const slot = (name: string) => `[data-slot="${name}"]`;

const css = (tab: Tab, selector: string, ...names: string[]) =>
  inPage(
    tab,
    (selector, names) =>
      names.map((name) => getComputedStyle(document.querySelector(selector)!).getPropertyValue(name)),
    selector,
    names,
  );

const box = (tab: Tab, selector: string): Promise<DOMRect> =>
  inPage(tab, (selector) => document.querySelector(selector)!.getBoundingClientRect().toJSON(), selector);

/** Adds a stylesheet before ours, where it is weakest, for the length of `check`. */
async function withStyles(tab: Tab, rules: string, check: () => Promise<void>) {
  await inPage(
    tab,
    (rules) => document.head.insertAdjacentHTML('afterbegin', `<style id="added">${rules}</style>`),
    rules,
  );
  await check().finally(() => tab.evaluate(`document.getElementById('added').remove()`));
}

/** The red, green and blue of a point on the screen. */
async function pixel(tab: Tab, x: number, y: number): Promise<number[]> {
  return inPage(
    tab,
    async (png, x, y) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const canvas = document.createElement('canvas').getContext('2d')!;
      canvas.drawImage(image, -Math.round(x), -Math.round(y));
      return [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3);
    },
    await tab.screenshot(),
    x,
    y,
  );
}

const focus = (tab: Tab, selector: string) =>
  inPage(tab, (selector) => document.querySelector<HTMLElement>(selector)!.focus(), selector);

/** Waits until the matching elements hold these values or texts. */
const shows = (tab: Tab, selector: string, expected: string[]) =>
  eventually(async () => {
    const read = (selector: string) =>
      [...document.querySelectorAll(selector)].map((one) => (one as HTMLInputElement).value ?? one.textContent!.trim());
    assert.deepEqual(await inPage(tab, read, selector), expected);
  });

function near(actual: number, expected: number, what: string, slack = 1) {
  assert(Math.abs(actual - expected) <= slack, `${what} is ${actual}, not ${expected}.`);
}

const button = slot('button-root');

/** Run on every story. Engines disagree on how far a negative margin overflows. */
export async function checkSidewaysScroll(tab: Tab) {
  const scrolling = await inPage(tab, () =>
    [...document.querySelectorAll<HTMLElement>('[data-slot]')]
      .filter((part) => getComputedStyle(part).overflowX === 'auto' && part.scrollWidth > part.clientWidth)
      .map((part) => part.dataset.slot!),
  );
  const meantTo = ['table-container', 'data-table-container', 'carousel-viewport', 'tabs-list', 'scroll-area-viewport'];
  const others = scrolling.filter((name) => !meantTo.includes(name));
  assert(others.length === 0, `Scrolls sideways: ${others.join(', ')}.`);
}

/** What depends most on the engine. Each check starts with its story shown. */
export const checks: { name: string; story: string; run: (tab: Tab) => Promise<void> }[] = [
  {
    name: 'one class wins',
    story: 'components-button--variants',
    run: (tab) =>
      withStyles(tab, '.mine { padding-left: 7px; background: rgb(1, 2, 3); transition: none }', async () => {
        await inPage(tab, (selector) => document.querySelector(selector)!.classList.add('mine'), button);
        assert.deepEqual(await css(tab, button, 'padding-left', 'background-color'), ['7px', 'rgb(1, 2, 3)']);
      }),
  },
  {
    name: "logical padding survives the guard, ours and Tailwind 4's",
    story: 'components-button--variants',
    async run(tab) {
      assert.deepEqual(await css(tab, button, 'padding-left'), ['16px']);
      const rules = `@layer theme, base, components, utilities;
        @layer utilities { .px-8 { padding-inline: calc(var(--spacing-1) * 8) } } button { border-radius: 0 }`;
      await withStyles(tab, rules, async () => {
        await inPage(tab, (selector) => document.querySelector(selector)!.classList.add('px-8'), button);
        assert.deepEqual(await css(tab, button, 'padding-left', 'border-radius'), ['32px', '6px']);
      });
    },
  },
  {
    name: 'an unlayered reset changes no part',
    story: 'components-popover--basic',
    async run(tab) {
      const names = [
        'padding-left',
        'margin-top',
        'border-top-width',
        'border-radius',
        'background-color',
        'font-size',
      ];
      const looks = () =>
        Promise.all(['trigger', 'popup', 'title'].map((part) => css(tab, slot(`popover-${part}`), ...names)));
      const before = await looks();
      const reset =
        '* { padding: 0; border: 0 } body button, h2 { margin: 9px; border-radius: 0; background: red; font-size: 40px }';
      await withStyles(tab, reset, async () => assert.deepEqual(await looks(), before));
    },
  },
  {
    name: "a table's cells keep their look beside a reset, and take a layered utility",
    story: 'components-table--basic',
    async run(tab) {
      const cell = slot('table-cell');
      const look = () =>
        css(tab, cell, 'height', 'padding-left', 'border-bottom-width', 'border-bottom-color', 'font-size');
      const before = await look();
      const rules = `@layer theme, base, components, utilities;
        @layer utilities { .px-8 { padding-inline: calc(var(--spacing-1) * 8) } }
        td { height: 99px; padding: 1px; border: 5px dotted red; font-size: 40px }`;
      await withStyles(tab, rules, async () => assert.deepEqual(await look(), before));
      await withStyles(tab, rules.replace('padding: 1px;', ''), async () => {
        await inPage(tab, (selector) => document.querySelector(selector)!.classList.add('px-8'), cell);
        assert.deepEqual(await css(tab, cell, 'padding-left'), ['32px']);
      });
    },
  },
  {
    name: 'a popup takes the nested theme that it is opened from',
    story: 'foundations-theme--schemes',
    async run(tab) {
      const look = (selector: string) => css(tab, selector, '--color-primary', '--color-popover', 'color-scheme');
      const [dark, light] = ['dark', 'light'].map((scheme) => `[data-view] [data-theme="${scheme}"] ${button}`);
      assert.notDeepEqual(await look(dark), await look(light));
      assert.deepEqual(await look(slot('tooltip-popup')), await look(dark));
    },
  },
  {
    name: 'ScrollArea fades only an edge with hidden content',
    story: 'components-scrollarea--fade',
    run: (tab) =>
      withStyles(tab, ':root { --scroll-area-bg: black }', async () => {
        const viewport = slot('scroll-area-viewport');
        const { left, top, bottom } = await box(tab, viewport);
        const faded = async (y: number) => (await pixel(tab, left + 60, y))[0] > 128;
        for (const [scroll, edges] of [
          [0, [false, true]],
          [100, [true, true]],
          [9999, [true, false]],
        ] as const) {
          await inPage(tab, (selector, y) => document.querySelector(selector)!.scrollTo(0, y), viewport, scroll);
          await eventually(async () => assert.deepEqual([await faded(top + 2), await faded(bottom - 3)], edges), 20);
        }
      }),
  },
  {
    name: 'a popup stands by its trigger, and flips when there is no room',
    story: 'components-popover--basic',
    async run(tab) {
      const [trigger, popup] = [slot('popover-trigger'), slot('popover-popup')];
      const placed = (side: 'top' | 'bottom') =>
        eventually(async () => {
          const [anchor, placed] = [await box(tab, trigger), await box(tab, popup)];
          near(placed.left, anchor.left, 'The left edge');
          near(side === 'bottom' ? placed.top - anchor.bottom : anchor.top - placed.bottom, 8, 'The gap', 4);
        });
      await placed('bottom');
      await withStyles(tab, `${trigger} { position: fixed; bottom: 10px; left: 50px }`, () => placed('top'));
    },
  },
  {
    name: "Button's hover colour follows the brand",
    story: 'components-button--variants',
    async run(tab) {
      const { left, top, height } = await box(tab, button);
      const [x, y] = [Math.round(left + 6), Math.round(top + height / 2)];
      await tab.movePointer(x, y);
      // A mid colour darkens, and one near black lightens.
      for (const [brand, hovered] of [
        ['rgb(0, 110, 90)', [0, 95, 76]],
        ['rgb(24, 24, 24)', [41, 41, 41]],
      ] as const) {
        await withStyles(tab, `[data-view] { --color-primary: ${brand} }`, () =>
          eventually(
            async () => (await pixel(tab, x, y)).forEach((value, i) => near(value, hovered[i], `Channel ${i}`, 3)),
            20,
          ),
        );
      }
    },
  },
  {
    name: 'a link is underlined',
    story: 'components-link--basic',
    run: async (tab) => assert.deepEqual(await css(tab, slot('link-root'), 'text-decoration-line'), ['underline']),
  },
  {
    name: 'a drawer peeks from behind a nested one',
    story: 'components-drawer--nested',
    run: (tab) =>
      withStyles(tab, ':root { --drawer-bg: red }', () =>
        eventually(async () => {
          const { left, top, width } = await box(tab, `${slot('drawer-popup')}[data-nested]`);
          const [red, green] = await pixel(tab, left + width / 2, top - 6);
          assert(red > green + 100, 'The drawer behind does not show.');
        }, 20),
      ),
  },
  {
    name: 'Combobox filters as it is typed in',
    story: 'components-combobox--groups',
    async run(tab) {
      await tab.type('NAI');
      await shows(tab, '[role="option"]', ['Nairobi']);
    },
  },
  {
    name: 'a date is typed section by section',
    story: 'components-datefield--basic',
    async run(tab) {
      await focus(tab, '[role="spinbutton"]');
      await tab.type('04152026');
      await shows(tab, slot('date-field-input'), ['2026-04-15']);
    },
  },
  {
    name: "typing in the calendar's month list turns the page",
    story: 'components-calendar--basic',
    async run(tab) {
      await focus(tab, slot('calendar-month'));
      await tab.type('o');
      await eventually(async () =>
        assert.match(await inPage(tab, () => document.querySelector('[role="grid"]')!.ariaLabel!), /October 2026/),
      );
    },
  },
  {
    name: 'the checkout takes a one-time code',
    story: 'screens-checkout--checkout',
    async run(tab) {
      await focus(tab, '[type="submit"]');
      await tab.type('\n');
      await shows(tab, `${slot('otp-field-input')}:focus`, ['']);
      await tab.type('482913');
      await shows(tab, 'h1:focus', ['Order placed']);
    },
  },
  {
    name: 'Textarea grows with its text, up to maxRows',
    story: 'components-textarea--basic',
    async run(tab) {
      const { height } = await box(tab, 'textarea');
      const line = parseFloat((await css(tab, 'textarea', 'line-height'))[0]);
      await focus(tab, 'textarea');
      for (const [text, added] of [
        ['a\nb\nc', 0],
        ['\nd\ne', 2],
        ['\nf\ng\nh\ni\nj', 5],
      ] as const) {
        await tab.type(text);
        await eventually(async () => near((await box(tab, 'textarea')).height, height + added * line, 'The height'));
      }
    },
  },
];
