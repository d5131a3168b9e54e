'use client';
import { useCallback, useSyncExternalStore } from 'react';
import { onNavigate, readParam, writeParam } from './url.js';

/**
 * A search parameter as state, for a dialog that shows one of many things, as in `?issue=ATL-142`. It is
 * `null` when absent and on a server. Setting a value adds a history entry, and `null` removes the parameter.
 */
export function useUrlParam(name: string): [value: string | null, setValue: (value: string | null) => void] {
  const value = useSyncExternalStore(
    onNavigate,
    () => readParam(name),
    () => null,
  );
  const setValue = useCallback((next: string | null) => writeParam(name, next), [name]);
  return [value, setValue];
}
