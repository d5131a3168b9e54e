import { useLayoutEffect, useRef, useState, type ComponentProps } from 'react';
import { expect } from 'vitest';
import { emulatePrint } from './device.ts';
import { box, css, settle } from './dom.ts';
import { addContainer, addStyles } from './cleanup.ts';

/** An app's own small modal `<dialog>`. Its children mount once it is showing. */
export function NativeDialog({ style, children, ...props }: ComponentProps<'dialog'>) {
  const ref = useRef<HTMLDialogElement>(null);
  const [shown, setShown] = useState(false);
  useLayoutEffect(() => {
    ref.current!.showModal();
    setShown(true);
  }, []);
  return (
    <dialog ref={ref} style={{ minWidth: 120, ...style }} {...props}>
      {shown && children}
    </dialog>
  );
}

/** The document of a same-origin frame that has our styles. */
export async function addFrame() {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<!doctype html>', width: 900, height: 650 });
  await new Promise((loaded) => addContainer().appendChild(frame).addEventListener('load', loaded));
  const inner = frame.contentDocument!;
  inner.head.append(...[...document.querySelectorAll('style')].map((sheet) => sheet.cloneNode(true)));
  return inner;
}

/** Whether a press just inside the middle of each edge would reach the element. */
export function showsWhole(element: Element) {
  const { left, right, top, bottom } = box(element);
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return [
    [left + 3, y],
    [right - 3, y],
    [x, top + 3],
    [x, bottom - 3],
  ].every(([atX, atY]) => element.contains(element.ownerDocument.elementFromPoint(atX, atY)));
}

/** In print, in an app that fills the window, a long `popup` is in the flow and unclipped, and `behind` is left out. */
export async function expectPrintedWhole(popup: Element, behind: Element) {
  addStyles('html, body { height: 100%; overflow: hidden }');
  await emulatePrint();
  await settle();
  expect(box(popup).height).toBeGreaterThan(2 * innerHeight);
  const cuts = (one: Element) =>
    css(one, 'position') === 'fixed' || (css(one, 'overflow') !== 'visible' && one.scrollHeight > one.clientHeight);
  const related = [...document.querySelectorAll('*')].filter((one) => one.contains(popup) || popup.contains(one));
  expect(related.filter(cuts)).toEqual([]);
  expect(behind.checkVisibility()).toBe(false);
}
