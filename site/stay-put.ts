// An open popup focuses itself and scrolls its chosen row into view, and a browser scrolls every frame around
// it to match. No attribute forbids a frame that, so until the reader acts, those two calls do nothing.

let isWaiting = false;

function guard<Target, Name extends keyof Target>(prototype: Target, name: Name): void {
  const original = prototype[name] as (...args: unknown[]) => void;
  prototype[name] = function (this: Target, ...args: unknown[]) {
    if (!isWaiting) original.apply(this, args);
  } as Target[Name];
}

/** Keeps the page's content from taking focus or scrolling until the reader acts. The result ends that early. */
export function stayPut(): () => void {
  isWaiting = true;
  return () => void (isWaiting = false);
}

guard(HTMLElement.prototype, 'focus');
guard(Element.prototype, 'scrollIntoView');
for (const type of ['pointerdown', 'click', 'keydown', 'focusin']) {
  addEventListener(type, ({ isTrusted }) => (isWaiting &&= !isTrusted), { capture: true });
}

if (new URLSearchParams(location.search).has('embed')) {
  stayPut();
  addEventListener('blur', stayPut);
}
