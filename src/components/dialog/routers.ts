// What each router needs from a write to `history` that it did not make. None documents all of it, so this
// follows their source. Where a mark is missing, the write is a plain one.

type Method = 'pushState' | 'replaceState';

interface EntryChange extends Event {
  navigationType: string | null;
  from: { index: number };
}

interface Globals {
  navigation?: EventTarget & { currentEntry: { index: number } };
  __TSR_ROUTER__?: { history: { flush(): void }; subscribe(type: 'onRendered', listener: () => void): () => void };
}

const globals = globalThis as Globals;

/** Listens to the Navigation API, in browsers that have it. */
export function onEntryChange(listener: (event: EntryChange) => void, options?: AddEventListenerOptions): void {
  globals.navigation?.addEventListener('currententrychange', listener as EventListener, options);
}

/** React Router's own count of where it is, and the entry on which that was last noted. */
let counted = NaN;
let countedOn: string;

/**
 * React Router undoes a blocked Back by `history.go` with the difference between its count and the entry's
 * `idx`. It cannot be told of our entries without running its blocker, so that difference would be 0, which
 * reloads. For the length of a `popstate`, the entry shows the `idx` that gives the true distance.
 */
function countForReactRouter(event?: EntryChange): void {
  const { state } = history;
  const idx = state?.idx;
  const entry = `${state?.key} ${idx}`;
  if (event?.navigationType === 'traverse' && Number.isInteger(counted) && Number.isInteger(idx)) {
    state.idx = counted += globals.navigation!.currentEntry.index - event.from.index;
    addEventListener('popstate', () => (state.idx = idx), { once: true });
  } else if (entry !== countedOn) counted = idx;
  countedOn = entry;
}

/** The address that Next still holds, and the one that it has yet to hear of. */
let untold: { from: string; to: string } | undefined;

/** Whether Next is navigating, refreshing or running an action. Each is a transition of its root, the document. */
function isNextBusy(): boolean {
  const transitionLanes = 0x3fff00;
  return Object.entries(document).some(
    ([key, fiber]) => key.startsWith('__reactContainer$') && fiber?.stateNode?.pendingLanes & transitionLanes,
  );
}

/**
 * Next wraps `replaceState` once it has hydrated, and hears of a call whose state lacks its `__NA`. It then
 * drops the work that it has in hand, such as the navigation of the click that closed the dialog. So this waits.
 */
function tellNext(): void {
  if (!untold) return;
  if (isNextBusy() || !Object.hasOwn(history, 'replaceState')) return void setTimeout(tellNext, 20);
  const { state } = history;
  const { to } = untold;
  const isStillHere = currentUrl() === to;
  untold = undefined;
  if (!isStillHere) return;
  history.replaceState({ ...state, __NA: undefined }, '', to);
  // Another script's wrapper does not put the mark back, and Next reloads an entry that has none.
  if (!history.state.__NA) history.replaceState(state, '');
}

function forgetUntold(): void {
  untold = undefined;
}

/** The page's address. As Next ends its work it puts back the one that it holds, which is passed over. */
export const currentUrl = (): string => (untold?.from === location.href ? untold.to : location.href);

/** Call before listening to `popstate`, so that these listeners run first. Further calls add none. */
export function watchRouters(): void {
  countForReactRouter();
  onEntryChange(countForReactRouter);
  addEventListener('popstate', forgetUntold);
}

/** TanStack Router holds a navigation back for a microtask, and loses it if `history` is written meanwhile. */
export const flushRouters = (): void => globals.__TSR_ROUTER__?.history.flush();

/** TanStack Router takes any write for a navigation, after which it scrolls to the top. */
function keepScrollUnderTanStack(): void {
  const { scrollX: left, scrollY: top } = window;
  const { pathname } = location;
  const stop = globals.__TSR_ROUTER__?.subscribe('onRendered', () => {
    stop!();
    if (location.pathname === pathname) scrollTo({ left, top, behavior: 'instant' });
  });
}

/** Writes to `history`, keeping the entry's state and adding `notes` to it. */
export function writeHistory(method: Method, url: string, notes?: object): void {
  const { state } = history;
  const next = notes ? { ...state, ...notes } : state;
  watchRouters();
  if (method === 'pushState') {
    // TanStack Router also undoes a blocked Back by the difference of two numbers, but it hears of every write.
    if (Number.isInteger(state?.__TSR_index)) next.__TSR_index += 1;
    // Without the Navigation API, only the step back from this entry can be given its distance.
    if (!globals.navigation && Number.isInteger(state?.idx)) history.replaceState({ ...state, idx: state.idx - 1 }, '');
  }
  if (state?.__NA) untold = { from: untold?.from ?? location.href, to: url };
  if (state?.__TSR_key) keepScrollUnderTanStack();
  history[method](next, '', url);
  tellNext();
}
