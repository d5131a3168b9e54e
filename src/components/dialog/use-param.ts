'use client';
import { Dialog as Base } from '@base-ui/react/dialog';
import { useEffect, useMemo, useReducer, useRef } from 'react';

const isSet = (name: string): boolean => new URLSearchParams(location.search).get(name) === 'true';

/**
 * Opening adds an entry, for Back to leave. Closing rewrites it: going back instead would cancel a
 * navigation that the same click began. The entry notes the URL below it, so that once the two are
 * alike the next opening reuses it.
 */
function write(name: string, open: boolean): void {
  const url = new URL(location.href);
  // Filtered as text, because URLSearchParams would respell the other parameters.
  const others = url.search.split(/^\?|&/).filter((pair) => pair && !new URLSearchParams(pair).has(name));
  url.search = others.concat(open ? `${encodeURIComponent(name)}=true` : []).join('&');
  const { state } = history;
  if (open && state?.lacquerBelow !== location.href)
    history.pushState({ ...state, lacquerBelow: location.href }, '', url);
  else history.replaceState(state, '', url);
}

/**
 * Keeps a dialog and a search parameter in step. The URL acts through a handle, so the owner hears
 * of it, and can refuse, as with any other change. Returns that handle, and what to call on a change.
 */
export function useParam<Payload>(
  name: string | undefined,
  { handle: given, open }: Pick<Base.Root.Props<Payload>, 'handle' | 'open'>,
): [Base.Handle<Payload> | undefined, () => void] {
  const handle = useMemo(() => given ?? (name ? Base.createHandle<Payload>() : undefined), [given, name]);
  const [changes, changed] = useReducer((count: number) => count + 1, 0);
  const seen = useRef(false);

  useEffect(() => {
    if (!name || !handle) return undefined;
    const listening = new AbortController();
    const follow = (): void => {
      if (listening.signal.aborted || seen.current === isSet(name)) return;
      seen.current = !seen.current;
      if (seen.current === handle.isOpen) return;
      if (seen.current) handle.open(null);
      else handle.close();
    };
    addEventListener('popstate', follow, listening);
    // A router's link. It may push while React commits, and it may replace from a stale copy of the URL.
    (window as { navigation?: EventTarget }).navigation?.addEventListener(
      'currententrychange',
      (event) => (event as { navigationType?: string }).navigationType === 'push' && queueMicrotask(follow),
      listening,
    );
    follow();
    changed();
    return () => listening.abort();
  }, [name, handle]);

  // After the render, when the owner has had its say. Not the first, when it has yet to hear of a deep link.
  useEffect(() => {
    if (!name || !handle || !changes) return;
    seen.current = handle.isOpen;
    if (seen.current !== isSet(name)) write(name, seen.current);
  }, [name, handle, open, changes]);

  return [handle, changed];
}
