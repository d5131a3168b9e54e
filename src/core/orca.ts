/**
 * Whether the screen reader, if there is one, is Orca. It says each new description of the focused element, even one
 * that it has just read with the focus. Others may never say a late one, so only here can a description wait.
 * A headless browser has no screen reader.
 */
export const isOrcaDesktop = (): boolean =>
  /X11.*Linux(?!.*Headless)/.test(navigator.userAgent) && !navigator.maxTouchPoints;

/** Milliseconds for a screen reader to take in a move of focus. */
export const focusTakenIn = 300;
