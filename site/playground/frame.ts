import type { ThemeProps } from 'lacquer-ui';
import { useSyncExternalStore } from 'react';

const frame = window.frameElement;

/** Whether this page is inside a `Preview`, whose owner supplies the theme and the scheme. */
export const isPreviewFrame = Boolean(frame?.hasAttribute('data-scheme'));

function subscribe(listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  if (frame) observer.observe(frame, { attributeFilter: ['data-scheme'] });
  return () => observer.disconnect();
}

/** The scheme that the `Preview` asks for. It changes without a reload, so open popups stay open. */
export const useFrameScheme = (): ThemeProps['colorScheme'] =>
  useSyncExternalStore(subscribe, () => (frame?.getAttribute('data-scheme') ?? undefined) as ThemeProps['colorScheme']);
