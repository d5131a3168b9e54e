import type { ChangeEvent, ClipboardEvent } from 'react';

/*
 * Base UI has no way to correct text before it reads it. Our handlers run before its own, so these
 * change what React's event says, and leave the input, its caret and its undo history alone.
 */

/** Makes later handlers of a change find `value` in the input. */
export function retellChange(event: ChangeEvent, value: string): void {
  Object.assign(event, { currentTarget: { value } });
}

/** Makes later handlers of a paste find `text` on the clipboard, and with `whole`, all of the input selected. */
export function retellPaste(event: ClipboardEvent, text: string, whole = false): void {
  Object.assign(event, { clipboardData: { getData: () => text } });
  if (whole) Object.assign(event, { currentTarget: { selectionStart: 0, selectionEnd: Infinity } });
}
