import { composeStories } from '@storybook/react-vite';
import { render } from '@testing-library/react';
import * as L from 'lacquer-ui';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box, cleanup, css, emulate, frame, paintOver, ringClippers, settle, showStory } from '../support/index.ts';
import { ourRules } from '../support/live-variables.ts';

// What holds for every part, checked in every story, so that a new family needs no test of its own for it.
const files = import.meta.glob<never>(['../../stories/*/*.stories.tsx', '!**/{screens,studio,icons}/*'], {
  eager: true,
});
const stories = Object.entries(files).flatMap(([path, file]) =>
  Object.keys(composeStories(file)).map((name) => ({ file, name, title: `${path.split('/')[3]} ${name}` })),
);

const isShown = (one: Element) => one.checkVisibility({ visibilityProperty: true }) && box(one).width > 1;
const parts = () => [...document.querySelectorAll<HTMLElement>('.lq')].filter(isShown);
const popups = () => parts().filter((one) => one.matches('[data-slot$="-popup"]'));
const nameOf = (one: Element) => one.closest('[data-slot]')!.getAttribute('data-slot')!;
const unique = (names: string[]) => [...new Set(names)];

/** Shows a story, and waits for whatever its popup is loading. */
async function show(...story: Parameters<typeof showStory>) {
  await showStory(...story);
  const spinner = () => document.querySelector('[data-slot$="-portal"] [data-slot="spinner-root"]');
  if (!spinner()) return;
  await expect.poll(spinner).toBeNull();
  await settle();
}

/** Latin text keeps its order in either direction, and so does what flows in it. */
function flowsInText(one: Element | null): boolean {
  if (!one) return false;
  const isInline = css(one, 'display').startsWith('inline');
  const besideText = [...one.parentNode!.childNodes].some((node) => node !== one && node.textContent?.trim());
  return (isInline && besideText) || flowsInText(one.parentElement);
}

const isChevron = (path: Element) => /^m\d+ \d+([ -]6){4}$/.test(path.getAttribute('d')!);

/** How far the middle of each part, and the tip of each chevron, is from the middle of the window. */
function offsets() {
  const middle = document.documentElement.clientWidth / 2;
  return parts()
    .filter((one) => !flowsInText(one) && !one.parentElement!.closest('[data-view] [dir]'))
    .filter((one) => !one.closest('[data-side="left"], [data-side="right"]'))
    .map((one) => {
      const path = one.querySelector<SVGPathElement>(':scope > path');
      const tip =
        path && isChevron(path)
          ? path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM()!)
          : null;
      return { name: nameOf(one), x: (tip?.x ?? box(one).x + box(one).width / 2) - middle };
    });
}

/** Whether a colour leaves no mark on what is behind a part: the white page, or a highlighted row. */
function blendsIn(color: string, part: Element) {
  const row = part.parentElement!.closest('[data-highlighted]:is([role="option"], [role^="menuitem"])');
  const behind = ['white', row ? css(row, 'background-color') : 'white'];
  return paintOver(...behind, color).join() === paintOver(...behind).join();
}

/** The lines drawn round a part. */
const edgesOf = (one: Element, pseudo?: string) =>
  ['border-top', 'border-right', 'border-bottom', 'border-left', 'outline']
    .filter((edge) => css(one, `${edge}-style`, pseudo) !== 'none' && css(one, `${edge}-width`, pseudo) !== '0px')
    .filter((edge) => !blendsIn(css(one, `${edge}-color`, pseudo), one))
    .map((edge) => css(one, edge, pseudo));

const fillOf = (one: Element) => (blendsIn(css(one, 'background-color'), one) ? '' : css(one, 'background-color'));

/** The tokens are in OKLCH, and the system's colours are not. */
const isThemed = (colors: string) => colors.includes('okl');

const lookOf = (part: Element) =>
  [part, ...part.querySelectorAll('*')]
    .map((one) => [
      fillOf(one),
      edgesOf(one),
      ['color', 'opacity', 'visibility', 'text-decoration-line', 'font-weight', 'rotate'].map((name) => css(one, name)),
    ])
    .join();

const states = ['checked', 'pressed', 'selected', 'highlighted', 'active', 'current', 'invalid', 'disabled'];

/** Each part and state in which the part looks different. */
function visibleStates() {
  const kinds = new Map(parts().map((one) => [one.getAttributeNames().join() + one.getAttribute('class'), one]));
  const selectors = ourRules().map((rule) => rule.selectorText.replace(/::[\w-]+/g, ''));
  return states.flatMap((state) => {
    const attribute = `data-${state}`;
    // Reading styles is the slow part, and they stay the same unless some rule starts or stops matching.
    const naming = selectors.filter((selector) => selector.includes(`[${attribute}`));
    const matches = () => naming.map((selector) => document.querySelectorAll(selector).length).join();
    const atRest = matches();
    function toggled<Result>(one: Element, read: () => Result) {
      one.toggleAttribute(attribute);
      const result = read();
      one.toggleAttribute(attribute);
      return result;
    }
    return [...kinds.values()]
      .filter((one) => toggled(one, matches) !== atRest && toggled(one, () => lookOf(one)) !== lookOf(one))
      .map((one) => `${nameOf(one)} ${state}`);
  });
}

/** A tab's state is shown by the indicator beside it, and only a navigation menu's links are ever active. */
const shownElsewhere = ['tabs-tab active', 'navigation-menu-trigger active'];

/** Fills that only decorate, or that show a state. */
const decorative = /backdrop$|^table-|^calendar-cell|^empty-state-icon|^drawer-indent|^navigation-menu-trigger/;

/** The part that draws a focused element's ring: itself, or a box around it. */
function ringOf(one: Element | null): Element | undefined {
  if (!one) return undefined;
  const isDrawn = css(one, 'outline-style') !== 'none' && parseFloat(css(one, 'outline-width')) >= 2;
  return isDrawn && !isThemed(css(one, 'outline-color')) && isShown(one) ? one : ringOf(one.parentElement);
}

/** Positions are rounded. */
const slack = 2;

/** One is right to left already, and one hangs its popup from a word in a Latin sentence. */
const fixedDirection = ['theme RightToLeft', 'preview-card Basic'];

describe.each(stories)('$title', ({ file, name, title }) => {
  if (!fixedDirection.includes(title))
    test('mirrors right to left, and its popup closes with reduced motion', async () => {
      await emulate({ 'prefers-reduced-motion': 'reduce' });
      await show(file, name);
      const ltr = offsets();
      await cleanup();
      await emulate({ 'prefers-reduced-motion': 'reduce' });
      await show(file, name, { direction: 'rtl' });
      const rtl = offsets();
      expect(rtl.map((one) => one.name)).toEqual(ltr.map((one) => one.name));
      expect(unique(rtl.filter((one, at) => Math.abs(one.x + ltr[at].x) > slack).map((one) => one.name))).toEqual([]);

      const open = popups().length;
      // A playground holds its popup open.
      if (open === 0 || name === 'Playground') return;
      await userEvent.keyboard('{Escape}');
      await expect.poll(() => popups().length).toBeLessThan(open);
    });

  test('keeps still with reduced motion, and keeps shape, state and focus in forced colours', async () => {
    await emulate({ 'prefers-reduced-motion': 'reduce' });
    await show(file, name);
    const animated = document.getAnimations().flatMap((one) => (one.effect as KeyframeEffect).getKeyframes());
    const moving = animated.flatMap(Object.keys).filter((key) => !/offset|easing|composite|opacity/i.test(key));
    expect.soft(moving, 'animated').toEqual([]);
    const easing = parts().filter((one) => css(one, 'transition-duration') !== '0s');
    expect.soft(easing.map(nameOf), 'in transition').toEqual([]);

    const shaped = parts().filter((one) => (fillOf(one) || edgesOf(one).length > 0) && !decorative.test(nameOf(one)));
    const expected = visibleStates();
    await emulate({ 'prefers-reduced-motion': 'reduce', 'forced-colors': 'active' });
    const shapeless = shaped
      .filter(isShown)
      .filter((one) => !fillOf(one) && [...edgesOf(one), ...edgesOf(one, '::before')].length === 0);
    expect.soft(unique(shapeless.map(nameOf)), 'shapes lost').toEqual([]);
    const kept = [...visibleStates(), ...shownElsewhere];
    expect.soft(unique(expected.filter((one) => !kept.includes(one))), 'states lost').toEqual([]);
    const unforced = parts().filter((one) => isThemed(css(one, 'color') + fillOf(one) + edgesOf(one)));
    expect.soft(unique(unforced.map(nameOf)), 'colours not forced').toEqual([]);

    await userEvent.keyboard('{Shift}');
    // In a list the highlight shows the focus.
    const stops = [...document.querySelectorAll<HTMLElement>('.lq, .lq > input')].filter(
      (one) =>
        one.tabIndex >= 0 &&
        !one.matches(
          '[data-slot="command-palette-input"], [role="menu"], [role="listbox"], [role^="menuitem"], [role="option"]',
        ),
    );
    // Last first, since focus on the page closes a popup.
    for (const stop of stops.reverse()) {
      if (stop.closest('[aria-hidden="true"]')) continue;
      stop.focus({ focusVisible: true });
      if (document.activeElement !== stop) continue;
      if (!ringOf(stop)) await frame();
      const ring = ringOf(stop);
      expect.soft(ring ? ringClippers(ring).map(nameOf) : 'no ring', `the ring of ${nameOf(stop)}`).toEqual([]);
    }
  });
});

test.each([
  ['tabs Line', 'tabs-tab'],
  ['toolbar Basic', 'toolbar-button'],
  ['toggle-group Basic', 'toggle-root'],
  ['radio-group Horizontal', 'radio-root'],
  ['slider Basic', 'slider-thumb'],
  ['calendar Basic', 'calendar-day'],
])('right to left, the left arrow moves left in %s', async (title, slot) => {
  const { file, name } = stories.find((one) => one.title === title)!;
  await show(file, name, { direction: 'rtl' });
  const within = `[data-slot="${slot}"]`;
  const start = ['[data-selected]', ' input', ''].map((rest) => document.querySelector<HTMLElement>(within + rest));
  start.find(Boolean)!.focus();
  await settle();
  const before = box(document.activeElement!).x;
  await userEvent.keyboard('{ArrowLeft}');
  await expect.poll(() => box(document.activeElement!).x).toBeLessThan(before);
});

const modal = (family: string) => (ui) => {
  const [Root, Content, Body] = ['', 'Content', 'Body'].map((part) => L[family + part]);
  return (
    <Root open>
      <Content>
        <Body>{ui}</Body>
      </Content>
    </Root>
  );
};

const anchored = (family: string) => (ui) => {
  const [Root, Trigger, Content] = ['', 'Trigger', 'Content'].map((part) => L[family + part]);
  return (
    <Root open>
      <Trigger>Open</Trigger>
      <Content>{ui}</Content>
    </Root>
  );
};

const containers = {
  Accordion: (ui) => (
    <L.Accordion value={[1]}>
      <L.AccordionItem value={1}>
        <L.AccordionPanel>{ui}</L.AccordionPanel>
      </L.AccordionItem>
    </L.Accordion>
  ),
  AlertDialog: modal('AlertDialog'),
  Collapsible: (ui) => (
    <L.Collapsible open>
      <L.CollapsiblePanel>{ui}</L.CollapsiblePanel>
    </L.Collapsible>
  ),
  Dialog: modal('Dialog'),
  Drawer: modal('Drawer'),
  Popover: anchored('Popover'),
  PreviewCard: anchored('PreviewCard'),
  ScrollArea: (ui) => <L.ScrollArea>{ui}</L.ScrollArea>,
  Sheet: modal('Sheet'),
  Table: (ui) => (
    <L.Table>
      <L.TableBody>
        <L.TableRow>
          <L.TableCell>{ui}</L.TableCell>
        </L.TableRow>
      </L.TableBody>
    </L.Table>
  ),
};

// A text field draws its ring inside its box, so these are the controls that could lose theirs.
test.each(Object.keys(containers))('%s clips the ring of no full-width control', async (family) => {
  const controls = (
    <L.Stack id="controls">
      <L.Button>Save</L.Button>
      <L.Slider aria-label="Volume" defaultValue={[0, 100]} />
      <L.Checkbox aria-label="Agree" />
    </L.Stack>
  );
  render(<L.Theme density="compact">{containers[family](controls)}</L.Theme>);
  await settle();
  await userEvent.keyboard('{Shift}');
  const stops = [...document.querySelectorAll<HTMLElement>('#controls :is(.lq[tabindex="0"], [type="range"])')];
  const clippers = stops.map((stop) => {
    stop.focus({ focusVisible: true });
    return ringClippers(stop.closest('.lq')!).map(nameOf);
  });
  expect(clippers).toEqual([[], [], [], []]);
});
