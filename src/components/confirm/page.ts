/** The component that asks. */
export interface Asker {
  unmounted?: boolean;
}

/** Tells a question when the page that asked it has gone. */
export interface PageWatch {
  /** To be called when an asker has unmounted. */
  check: () => void;
  stop: () => void;
}

let lastTraversal = -Infinity;

function noteTraversal(): void {
  lastTraversal = performance.now();
}

/** Starts to note each Back and Forward, once for the whole app. */
export function noteTraversals(): void {
  addEventListener('popstate', noteTraversal, true);
}

/**
 * Calls `leave` on Back or Forward, or once both the URL has changed and the asker has gone. Neither of those two
 * is enough: a menu's item unmounts as it asks, and a page may rewrite its own query.
 */
export function watchPage(asker: Asker, menuTrigger: Element | null, leave: () => void): PageWatch {
  const { href } = location;
  const now = performance.now();
  // A traversal may be under way: a router's blocker asks as it undoes a Back, and a closing dialog pops its URL.
  const settled = now + (now - lastTraversal < 500 ? 1000 : 200);

  function check(): void {
    if (location.href !== href && asker.unmounted && !menuTrigger?.isConnected) leave();
  }
  function onTraverse(): void {
    if (performance.now() > settled) leave();
    else check();
  }

  // Nothing of ours unmounts with a menu's trigger once its item has gone.
  const observer = new MutationObserver(check);
  if (menuTrigger) observer.observe(menuTrigger.getRootNode(), { childList: true, subtree: true });
  addEventListener('popstate', onTraverse);
  return {
    check,
    stop() {
      observer.disconnect();
      removeEventListener('popstate', onTraverse);
    },
  };
}
