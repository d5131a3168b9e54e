import { vi } from 'vitest';
import { onCleanup } from './cleanup.ts';

/** Takes the place of the clipboard, which the pages that run tests side by side share. The result fills with what is written. */
export function watchClipboard() {
  const written: string[] = [];
  vi.spyOn(navigator.clipboard, 'writeText').mockImplementation(async (text) => void written.push(text));
  vi.spyOn(navigator.clipboard, 'write').mockImplementation(async ([item]) => {
    written.push(await (await item.getType('text/plain')).text());
  });
  onCleanup(() => vi.restoreAllMocks());
  return written;
}
