import { afterEach, beforeEach, expect } from 'vitest';
import { takeWarnings, watchConsole } from './console.ts';
import { moveMouse } from './device.ts';
import { cleanup } from './cleanup.ts';

beforeEach(watchConsole);

afterEach(async () => {
  await cleanup();
  await moveMouse({ x: 1023, y: 767 });
  window.scrollTo(0, 0);
  expect(takeWarnings(), 'console warnings and errors').toEqual([]);
});
