import type { UseToastManagerReturnValue } from '@base-ui/react/toast';
import { warn } from '../../core/warn.js';

export type Manager = Pick<UseToastManagerReturnValue, 'add' | 'close' | 'update'>;

/** Joins `toast()` to a `Toaster`, and holds its calls while there is none. */
export interface Outlet {
  /** `run` gets the managers of the mounted toasters, the newest first. */
  send: (run: (managers: Manager[]) => void) => void;
  connect: (manager: Manager) => () => void;
}

function createOutlet(): Outlet {
  let managers: Manager[] = [];
  const waiting: Parameters<Outlet['send']>[0][] = [];
  return {
    send(run) {
      if (managers.length > 0) run(managers);
      // A server would hold them for good.
      else if (typeof document !== 'undefined') waiting.push(run);
    },
    connect(manager) {
      let mounted = true;
      // A moment later, because Strict Mode's trial unmount would clear the toasts' timers.
      queueMicrotask(() => {
        if (!mounted) return;
        managers = [manager, ...managers];
        for (const run of waiting.splice(0)) run(managers);
      });
      return () => {
        mounted = false;
        managers = managers.filter((other) => other !== manager);
      };
    },
  };
}

// Two, as anchored toasts take no place in the stack.
export const stacked = createOutlet();
export const anchored = createOutlet();

export function warnUnlessShown(): void {
  if (typeof document === 'undefined') return;
  const timer = setTimeout(
    warn,
    10_000,
    'toast() was called, but nothing shows it. Render <Toaster /> once in the app.',
  );
  stacked.send(() => clearTimeout(timer));
}
