import type { MouseEvent } from 'react';

const prevent = (event: MouseEvent): void => event.preventDefault();

/** The props of a button whose press leaves the focus and the caret where they are. */
export const keepFocus = { onMouseDown: prevent, onMouseUp: prevent };
