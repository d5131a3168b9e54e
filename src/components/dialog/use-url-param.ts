'use client';
import { useCallback, useSyncExternalStore } from 'react';
import { onNavigate, readParam, writeParam } from './url.js';

const readers = new Set<() => void>();

function subscribe(reader: () => void): () => void {
  const stop = onNavigate(reader);
  readers.add(reader);
  return () => {
    readers.delete(reader);
    stop();
  };
}

/**
 * A search parameter as state, for a dialog that shows one of many things, as in `?issue=ATL-142`. It is
 * `null` when absent and on a server. Setting a value adds a history entry, and `null` removes the parameter.
 */
export function useUrlParam(name: string): [value: string | null, setValue: (value: string | null) => void] {
  const value = useSyncExternalStore(
    subscribe,
    () => readParam(name),
    () => null,
  );
  const setValue = useCallback(
    (next: string | null) => {
      if (next !== readParam(name)) writeParam(name, next);
      readers.forEach((reader) => reader());
    },
    [name],
  );
  return [value, setValue];
}
