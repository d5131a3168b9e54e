import { vi } from 'vitest';

export const querySlot = (slot: string) => document.querySelector<HTMLElement>(`[data-slot="${slot}"]`);

export const allSlots = (slot: string) => [...document.querySelectorAll<HTMLElement>(`[data-slot="${slot}"]`)];

export function getSlot(slot: string) {
  const element = querySlot(slot);
  if (!element) throw new Error(`No element has data-slot="${slot}".`);
  return element;
}

export const frame = () => new Promise(requestAnimationFrame);

export function finishAnimations() {
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
  }
}

/** Waits until popups are placed and every transition has ended. */
export async function settle() {
  do {
    await frame();
    finishAnimations();
    await frame();
  } while (document.querySelector('[data-starting-style]:not([hidden]):is([data-open])'));
  finishAnimations();
}

/** Waits for a part to appear and come to rest. */
export async function findSlot(slot: string) {
  await vi.waitFor(() => getSlot(slot), { timeout: 5000, interval: 10 });
  await settle();
  return getSlot(slot);
}

export const css = (element: Element, property: string, pseudo?: string) =>
  getComputedStyle(element, pseudo).getPropertyValue(property);

export const box = (element: Element) => element.getBoundingClientRect();

export function centre(element: Element) {
  const { x, y, width, height } = box(element);
  return { x: x + width / 2, y: y + height / 2 };
}

/** Whether a press on the element's centre would reach it. */
export function isOnTop(element: Element) {
  const { x, y } = centre(element);
  return element.contains(document.elementFromPoint(x, y));
}

/** The computed form of a colour, such as `var(--color-primary)`, as seen inside `scope`. */
export function colorOf(value: string, scope: Element = document.body) {
  const probe = scope.appendChild(document.createElement('i'));
  probe.style.color = value;
  const color = css(probe, 'color');
  probe.remove();
  return color;
}

/** The computed form of a tone's `-text`, which is not declared, as an app's own CSS would read it. */
export const textColorOf = (tone: string, scope?: Element) =>
  colorOf(`var(--color-${tone}-text, color(from var(--color-${tone}) var(--readable)))`, scope);

const pixels = new Map<string, number[]>();

/** The red, green and blue that result from painting each computed colour over the one before. */
export function paintOver(...colors: string[]) {
  const key = colors.join();
  if (!pixels.has(key)) {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
    for (const color of colors) {
      canvas.fillStyle = color;
      canvas.fillRect(0, 0, 1, 1);
    }
    pixels.set(key, [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3));
  }
  return pixels.get(key)!;
}

/** The ancestors whose overflow cuts into the focused element's ring. */
export function ringClippers(element: Element) {
  const reach = parseFloat(css(element, 'outline-width')) + parseFloat(css(element, 'outline-offset')) - 0.5;
  const inner = box(element);
  const clippers = [];
  for (let parent = element.parentElement; parent && parent !== document.body; parent = parent.parentElement) {
    const outer = box(parent);
    const gaps = [
      inner.left - outer.left,
      outer.right - inner.right,
      inner.top - outer.top,
      outer.bottom - inner.bottom,
    ];
    if (css(parent, 'overflow') !== 'visible' && Math.min(...gaps) < reach) clippers.push(parent);
  }
  return clippers;
}

/** What a user sees and hears of the values of the controls in an element. */
export const shownValues = (within: Element) =>
  [
    ...within.querySelectorAll<HTMLInputElement>(
      '[aria-checked], [role="spinbutton"], [data-slot$="-chip"], [data-slot="select-value"], [data-slot="file-upload-name"], :is(input, textarea):not([aria-hidden], [type="file"])',
    ),
  ].map((one) => one.ariaChecked ?? one.value ?? one.textContent);
