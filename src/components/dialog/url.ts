export const readParam = (name: string): string | null => new URLSearchParams(location.search).get(name);

/**
 * Setting adds an entry, for Back to leave. Clearing rewrites it: going back instead would cancel a
 * navigation that the same click began. The entry notes the URL below it, so that once the two are
 * alike the next setting reuses it.
 */
export function writeParam(name: string, value: string | null): void {
  const url = new URL(location.href);
  // Filtered as text, because URLSearchParams would respell the other parameters.
  const others = url.search.split(/^\?|&/).filter((pair) => pair && !new URLSearchParams(pair).has(name));
  url.search = others.concat(value === null ? [] : `${new URLSearchParams([[name, value]])}`).join('&');
  const { state } = history;
  if (value !== null && state?.lacquerBelow !== location.href)
    history.pushState({ ...state, lacquerBelow: location.href }, '', url);
  else history.replaceState(state, '', url);
}

/** Calls back after Back, Forward or a router's link. Returns the undo. */
export function onNavigate(callback: () => void): () => void {
  const listening = new AbortController();
  addEventListener('popstate', callback, listening);
  // A router may push while React commits, and it may replace from a stale copy of the URL.
  (window as { navigation?: EventTarget }).navigation?.addEventListener(
    'currententrychange',
    (event) =>
      (event as { navigationType?: string }).navigationType === 'push' &&
      queueMicrotask(() => listening.signal.aborted || callback()),
    listening,
  );
  return () => listening.abort();
}
