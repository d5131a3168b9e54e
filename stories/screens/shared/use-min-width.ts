import { useCallback, useSyncExternalStore } from 'react';

/** For where a narrow window gets other parts. To only rearrange them, `Grid` and `Stack` take values by width. */
export function useMinWidth(width: string) {
  const query = `(width >= ${width})`;
  const subscribe = useCallback(
    (onChange: () => void) => {
      const list = matchMedia(query);
      list.addEventListener('change', onChange);
      return () => list.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(
    subscribe,
    () => matchMedia(query).matches,
    () => true,
  );
}
