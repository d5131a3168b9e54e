'use client';
import { useMemo, useState, type SyntheticEvent } from 'react';
import { tryFlushSync } from '../../core/flush.js';

// Base UI's trigger costs several times what a button does, so it mounts at the first hover or focus. It mounts beside
// the child, which would remount inside it, and the child's events are passed to it.

type Handlers = Record<string, ((event: SyntheticEvent) => void) | undefined>;

export interface Relay {
  /** Passes an event of the child to the trigger, or keeps it and has the trigger mounted. */
  pass: (name: string, event: SyntheticEvent) => void;
  /** Takes the trigger's props, after each of its renders. */
  connect: (props: object) => void;
  /** Hands over the events that came before the trigger. */
  catchUp: () => void;
}

/** By the second, which Base UI does not document, a trigger around this one knows to stay closed. */
export const triggerMarks = { 'data-has-tooltip': '', 'data-base-ui-tooltip-trigger': '' };

const waking = ['onPointerEnter', 'onMouseOver', 'onFocus', 'onBlur'];

function createRelay(setNames: (update: string | ((names?: string) => string)) => void): Relay {
  let trigger: Handlers = {};
  let missed: [name: string, event: SyntheticEvent][] | undefined = [];
  const wake = (): void => setNames((names) => names ?? waking.join(' '));

  return {
    pass(name, event) {
      if (!missed) return trigger[name]?.(event);
      // A copy: React clears `currentTarget`, and a trigger further out may call `preventBaseUIHandler`.
      missed.push([name, Object.assign(Object.create(Object.getPrototypeOf(event)), event)]);
      // The trigger listens to the element itself for the `mouseenter` that comes next.
      return name === 'onPointerEnter' || name === 'onMouseOver' ? tryFlushSync(wake) : wake();
    },
    connect(props) {
      trigger = props as Handlers;
      setNames(
        Object.keys(props)
          .filter((name) => /^on[A-Z]/.test(name))
          .join(' '),
      );
    },
    catchUp() {
      const events = missed ?? [];
      missed = undefined;
      // With no pointer event before it, the `mouseenter` has passed: the page hydrated under the pointer.
      const [name, first] = events[0] ?? [];
      if (name === 'onMouseOver') first!.currentTarget.dispatchEvent(new MouseEvent('mouseenter'));
      for (const [name, event] of events) trigger[name]?.(event);
    },
  };
}

/** The handlers for the child, and whether the tooltip is to be mounted. */
export function useRelay(isWanted: boolean): { relay: Relay; handlers: Handlers; isAwake: boolean } {
  // As text, so that the same names again render nothing.
  const [names, setNames] = useState<string>();
  const [relay] = useState(() => createRelay(setNames));
  const handlers = useMemo(() => {
    const all: Handlers = {};
    for (const name of names?.split(' ') ?? waking) all[name] = (event) => relay.pass(name, event);
    return all;
  }, [names, relay]);
  return { relay, handlers, isAwake: isWanted || names !== undefined };
}
