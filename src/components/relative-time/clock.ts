const listeners = new Set<() => void>();
let timer: ReturnType<typeof setInterval> | undefined;

/** The finest unit is a minute. */
const period = 10_000;

function tick(): void {
  if (!document.hidden) for (const listener of listeners) listener();
}

/** One timer for the page, which runs only while something listens. A tab catches up when it is shown again. */
export function onTick(listener: () => void): () => void {
  if (listeners.size === 0) {
    timer = setInterval(tick, period);
    document.addEventListener('visibilitychange', tick);
  }
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    clearInterval(timer);
    document.removeEventListener('visibilitychange', tick);
  };
}
