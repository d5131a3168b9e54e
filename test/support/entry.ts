import { cdp } from 'vitest/browser';
import { frame } from './dom.ts';

/** Pastes into the focused element. The real clipboard is shared by the pages that run tests side by side. */
export function paste(text: string) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
  document.activeElement!.dispatchEvent(event);
  return frame();
}

/** Presses keys that the test browser's keyboard may lack. */
export async function pressKeys(keys: string) {
  for (const key of keys) {
    await cdp().send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key });
    await cdp().send('Input.dispatchKeyEvent', { type: 'keyUp', key });
  }
}

/** Builds text up in an input method, then confirms it. */
export async function compose(text: string) {
  for (let end = 1; end <= text.length; end++) {
    await cdp().send('Input.imeSetComposition', { text: text.slice(0, end), selectionStart: end, selectionEnd: end });
  }
  await cdp().send('Input.insertText', { text });
}
