import type { KeyboardEvent } from 'react';

/** Whether a key belongs to an input method. Safari ends the composition first, and marks the key only by its code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.nativeEvent.isComposing || event.which === 229;
}
