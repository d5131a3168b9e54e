'use client';
import { useSyncExternalStore } from 'react';

const subscribe = () => () => {};

/** False on a server and while hydrating, when the user's today is not yet known. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
}
