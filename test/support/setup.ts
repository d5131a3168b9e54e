import { afterEach, beforeEach, expect } from 'vitest';
import { takeWarnings, watchConsole } from './console.ts';
import { moveMouse } from './device.ts';
import { frame } from './dom.ts';
import { cleanup } from './cleanup.ts';

let pointerMoved = true;
for (const type of ['pointermove', 'pointerdown', 'pointerover']) {
  addEventListener(
    type,
    ({ target }) => (pointerMoved ||= type !== 'pointerover' || target instanceof HTMLIFrameElement),
    true,
  );
}

beforeEach(watchConsole);

afterEach(async () => {
  await cleanup();
  await (pointerMoved ? moveMouse({ x: 1023, y: 767 }) : frame());
  pointerMoved = false;
  // These stay for seconds, and a later test would read them.
  for (const region of document.querySelectorAll('[data-announcement]')) region.remove();
  window.scrollTo(0, 0);
  expect(takeWarnings(), 'console warnings and errors').toEqual([]);
});
