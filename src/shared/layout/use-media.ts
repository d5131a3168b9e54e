'use client';
import { useCallback, useMemo, useSyncExternalStore } from 'react';

/** How many of these media queries match. It is unknown on a server, while hydrating, and without `matchMedia`. */
export function useMatchCount(queries: readonly string[]): number | undefined {
  const key = queries.join('\n');
  const lists = useMemo(
    () => (key && typeof matchMedia === 'function' ? key.split('\n').map((query) => matchMedia(query)) : undefined),
    [key],
  );
  const subscribe = useCallback(
    (notify: () => void) => {
      // An app's tests may stub `matchMedia` with less than the whole interface.
      lists?.forEach((list) => list?.addEventListener?.('change', notify));
      return () => lists?.forEach((list) => list?.removeEventListener?.('change', notify));
    },
    [lists],
  );
  return useSyncExternalStore(
    subscribe,
    () => lists?.filter((list) => list?.matches).length,
    () => undefined,
  );
}
