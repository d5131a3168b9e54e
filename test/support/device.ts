import { expect } from 'vitest';
import { cdp, page } from 'vitest/browser';
import { centre, frame } from './dom.ts';
import { onCleanup } from './cleanup.ts';

type Point = { x: number; y: number };
const pointOf = (target: Element | Point) => (target instanceof Element ? centre(target) : target);

/** For this test only: `emulate({ 'forced-colors': 'active' })`. */
export async function emulate(media: Record<string, string>) {
  const features = Object.entries(media).map(([name, value]) => ({ name, value }));
  await cdp().send('Emulation.setEmulatedMedia', { features });
  onCleanup(() => cdp().send('Emulation.setEmulatedMedia', { features: [] }));
  await frame();
}

/** Lays the page out as for paper, for this test only. */
export async function emulatePrint() {
  await cdp().send('Emulation.setEmulatedMedia', { media: 'print' });
  onCleanup(() => cdp().send('Emulation.setEmulatedMedia', { media: '' }));
  await frame();
}

/**
 * Applies our rules for touch screens, for this test only. Chromium's own emulation will not do:
 * once it has been switched off, the page has no hover for the tests that follow.
 */
export function emulateTouchScreen() {
  const within = (rules: CSSRuleList): CSSRule[] =>
    [...rules].flatMap((rule) => [rule, ...(rule instanceof CSSGroupingRule ? within(rule.cssRules) : [])]);
  for (const rule of [...document.styleSheets].flatMap((sheet) => within(sheet.cssRules))) {
    if (!(rule instanceof CSSMediaRule) || !/^\((any-)?pointer: ?coarse\)$/.test(rule.conditionText)) continue;
    const { mediaText } = rule.media;
    rule.media.mediaText = 'all';
    onCleanup(() => (rule.media.mediaText = mediaText));
  }
}

/** For this test only. */
export async function resize(width: number, height: number) {
  await page.viewport(width, height);
  onCleanup(() => page.viewport(1024, 768));
  await frame();
}

/** The browser's own setting, for this test only. Unlike a font size on the root, it also moves media queries. */
export async function setTextSize(percent: number) {
  const set = (standard: number) => cdp().send('Page.setFontSizes', { fontSizes: { standard } });
  await set((16 * percent) / 100);
  onCleanup(() => set(16));
  await expect.poll(() => matchMedia(`(width = ${innerWidth / ((16 * percent) / 100)}rem)`).matches).toBe(true);
}

/** The real pointer, with none of the checks that `userEvent` makes first. */
export async function moveMouse(target: Element | Point) {
  await cdp().send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...pointOf(target) });
}

export async function clickAt(target: Element | Point, button: 'left' | 'right' = 'left') {
  await moveMouse(target);
  for (const type of ['mousePressed', 'mouseReleased'] as const) {
    await cdp().send('Input.dispatchMouseEvent', { type, button, clickCount: 1, ...pointOf(target) });
  }
}

const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: Point[]) =>
  cdp().send('Input.dispatchTouchEvent', { type, touchPoints });

/** A real touch. `hold`, in milliseconds, makes it a long press. */
export async function tap(target: Element | Point, hold = 0) {
  await touch('touchStart', pointOf(target));
  if (hold) await new Promise((done) => setTimeout(done, hold));
  await touch('touchEnd');
}

export async function swipe(target: Element | Point, by: Partial<Point>, steps = 8) {
  const { x, y } = pointOf(target);
  await touch('touchStart', { x, y });
  for (let step = 1; step <= steps; step += 1) {
    await touch('touchMove', { x: x + ((by.x ?? 0) * step) / steps, y: y + ((by.y ?? 0) * step) / steps });
    await frame();
  }
  await touch('touchEnd');
}
