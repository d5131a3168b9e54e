import { useSyncExternalStore } from 'react';

const chosen = new Map<string, string>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Storage may be forbidden. The choice then lasts only as long as the page. */
function attempt<Result>(task: () => Result): Result | undefined {
  try {
    return task();
  } catch {
    return undefined;
  }
}

/** A reader's choice, which holds for every code block and for later visits. */
export function usePreference(name: string): [string | undefined, (value: string) => void] {
  const key = `lacquer-docs-${name}`;
  const value = useSyncExternalStore(subscribe, () => chosen.get(key) ?? attempt(() => localStorage.getItem(key)));
  function choose(next: string): void {
    chosen.set(key, next);
    attempt(() => localStorage.setItem(key, next));
    for (const listener of listeners) listener();
  }
  return [value ?? undefined, choose];
}
