'use client';
import type { ToastManagerAddOptions, ToastManagerPositionerProps } from '@base-ui/react/toast';
import type { MouseEvent, ReactNode } from 'react';
import { readable } from '../../shared/text/readable.js';
import { anchored, stacked, warnUnlessShown, type Manager } from './outlet.js';

type BaseOptions = ToastManagerAddOptions<object>;

/** Options of `toast` and its methods. */
export interface ToastOptions extends Pick<
  BaseOptions,
  'id' | 'description' | 'timeout' | 'priority' | 'onClose' | 'onRemove'
> {
  /** A button. The toast closes after `onClick`, unless that calls `event.preventDefault()`. */
  action?: { label: ReactNode; onClick: (event: MouseEvent<HTMLButtonElement>) => void };
  /** Replaces the icon of the toast's type. `null` shows none. */
  icon?: ReactNode;
  /** Shows the toast beside this element, in place of the last one there, and not in the stack. */
  anchor?: Element | null;
  /** The placement of an anchored toast, such as `side`. */
  positionerProps?: Omit<ToastManagerPositionerProps, 'anchor'>;
}

type Stage = ReactNode | (Omit<ToastOptions, 'id' | 'anchor'> & { title: ReactNode });

/** Options of `toast.promise`. */
export interface ToastPromiseOptions<Value> extends ToastOptions {
  /** Shown until the promise settles: a title, or options with a `title`. */
  loading: Stage;
  /** Shown once it resolves. */
  success: Stage | ((value: Value) => Stage);
  /** Shown if it rejects. A function may also return what was caught, as it is. */
  error: Stage | ((error: unknown) => unknown);
}

type Show = (title: unknown, options?: ToastOptions) => string;

interface ToastFunction extends Show {
  /** Reports that something worked. */
  success: Show;
  /** Reports that something failed. It takes whatever was caught, and shows its message. */
  error: Show;
  /** Reports a risk. */
  warning: Show;
  /** Reports a fact. */
  info: Show;
  /** Shows a spinner, and stays until it is dismissed or its `id` is used again. */
  loading: Show;
  /** Follows a promise in one toast, and returns that promise. */
  promise: <Value>(promise: Promise<Value>, options: ToastPromiseOptions<Value>) => Promise<Value>;
  /** Closes one toast, or without an id all of them. */
  dismiss: (id?: string) => void;
}

let count = 0;
/** The anchored toasts that are showing. */
const anchors = new Map<string, Element>();

function everywhere(run: (manager: Manager) => void): void {
  for (const outlet of [stacked, anchored]) outlet.send((managers) => managers.forEach(run));
}

function dismiss(id?: string): void {
  everywhere((manager) => manager.close(id));
}

/** Names every field, so that nothing lingers from an earlier toast with the same id. */
function toBase(id: string, type: string | undefined, title: unknown, options: ToastOptions): BaseOptions {
  const { description, timeout, priority, onClose, onRemove, action, icon, positionerProps } = options;
  const anchor = anchors.get(id);
  return {
    type,
    title: readable(title),
    description: readable(description),
    timeout,
    priority,
    onClose,
    data: { icon: readable(icon) },
    positionerProps: anchor && { ...positionerProps, anchor },
    onRemove() {
      anchors.delete(id);
      onRemove?.();
    },
    actionProps: action && {
      children: readable(action.label),
      onClick(event) {
        action.onClick(event);
        if (!event.defaultPrevented) dismiss(id);
      },
    },
  };
}

function show(type: string | undefined, title: unknown, options: ToastOptions): string {
  if (process.env.NODE_ENV !== 'production') warnUnlessShown();
  const { id = `lacquer-toast-${(count += 1)}`, anchor } = options;
  if (anchor?.isConnected) {
    for (const [other, element] of anchors) if (element === anchor && other !== id) dismiss(other);
    if (!anchors.has(id)) stacked.send((managers) => managers.forEach((manager) => manager.close(id)));
    anchors.set(id, anchor);
  }
  const base = toBase(id, type, title, options);
  (anchors.has(id) ? anchored : stacked).send(([manager]) => manager.add({ ...base, id }));
  return id;
}

function promise<Value>(
  work: Promise<Value>,
  { loading, success, error, ...shared }: ToastPromiseOptions<Value>,
): Promise<Value> {
  const read = (stage: unknown): [unknown, ToastOptions] =>
    stage && typeof stage === 'object' && 'title' in stage ? [stage.title, { ...shared, ...stage }] : [stage, shared];
  const id = show('loading', ...read(loading));
  // An update, which a toast that has been dismissed ignores.
  const finish = (type: string, stage: [unknown, ToastOptions]): void =>
    everywhere((manager) => manager.update(id, toBase(id, type, ...stage)));
  work
    .then((value) => finish('success', read(typeof success === 'function' ? success(value) : success)))
    .catch((reason: unknown) => {
      let stage = reason;
      try {
        stage = typeof error === 'function' ? error(reason) : error;
      } finally {
        // Also if `error` throws, or the spinner would stay. The fields of what was caught are no options.
        finish('error', stage === reason ? [reason, shared] : read(stage));
      }
    });
  return work;
}

const typed =
  (type?: string): Show =>
  (title, options) =>
    show(type, title, options ?? {});

/**
 * Shows a toast in the `Toaster`, from anywhere, and returns its id. One that is raised before the
 * `Toaster` mounts waits for it. Passing an `id` again replaces that toast in place.
 */
export const toast: ToastFunction = Object.assign(typed(), {
  success: typed('success'),
  error: typed('error'),
  warning: typed('warning'),
  info: typed('info'),
  loading: typed('loading'),
  promise,
  dismiss,
});
