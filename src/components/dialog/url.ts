import { currentUrl, flushRouters, onEntryChange, watchRouters, writeHistory } from './routers.js';

const readers = new Set<() => void>();

export const readParam = (name: string): string | null => new URL(currentUrl()).searchParams.get(name);

/**
 * Setting adds an entry, for Back to leave. Clearing rewrites it: going back instead would cancel a
 * navigation that the same click began. The entry notes the URL below it, so that once the two are
 * alike the next setting reuses it.
 */
export function writeParam(name: string, value: string | null): void {
  flushRouters();
  if (value !== readParam(name)) {
    const below = currentUrl();
    const url = new URL(below);
    // Filtered as text, because URLSearchParams would respell the other parameters.
    const others = url.search.split(/^\?|&/).filter((pair) => pair && !new URLSearchParams(pair).has(name));
    url.search = others.concat(value === null ? [] : `${new URLSearchParams([[name, value]])}`).join('&');
    if (value !== null && history.state?.lacquerBelow !== below)
      writeHistory('pushState', url.href, { lacquerBelow: below });
    else writeHistory('replaceState', url.href);
  }
  readers.forEach((reader) => reader());
}

/** Calls back after Back, Forward, a router's link or a write of ours. Returns the undo. */
export function onNavigate(callback: () => void): () => void {
  const listening = new AbortController();
  watchRouters();
  readers.add(callback);
  addEventListener('popstate', callback, listening);
  // A router may push while React commits, and it may replace from a stale copy of the URL.
  onEntryChange(
    (event) => event.navigationType === 'push' && queueMicrotask(() => listening.signal.aborted || callback()),
    listening,
  );
  return () => {
    readers.delete(callback);
    listening.abort();
  };
}
