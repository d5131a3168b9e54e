import { mergeProps } from '@base-ui/react/merge-props';
import { version, type Ref, type RefCallback } from 'react';

type Props = Record<string, unknown>;
type Stateful<Value, State> = Value | ((state: State) => Value | undefined) | undefined;
type AttachedRef = NonNullable<Ref<unknown>>;

/** The props of all layers together. */
export type Merged<Layers> = Layers extends [infer First, ...infer Rest]
  ? ([First] extends [object] ? First : [First] extends [undefined] ? unknown : Partial<NonNullable<First>>) &
      Merged<Rest>
  : object;

export function cx(...classes: (string | false | undefined)[]): string {
  return classes.filter(Boolean).join(' ');
}

/** The value of a `className` or `style` that may be a function of the state. */
export function resolve<Value, State>(value: Stateful<Value, State>, state: State): Value | undefined {
  return typeof value === 'function' ? (value as (state: State) => Value)(state) : value;
}

function mergeStateful<Value>(join: (a?: Value, b?: Value) => Value, a: unknown, b: unknown): unknown {
  const joined = (state?: unknown): Value => join(resolve(a as Value, state), resolve(b as Value, state));
  return typeof a === 'function' || typeof b === 'function' ? joined : joined();
}

function attach(ref: AttachedRef, node: unknown): () => void {
  const set = typeof ref === 'function' ? ref : (value: unknown) => void (ref.current = value);
  const cleanup = set(node);
  return typeof cleanup === 'function' ? cleanup : () => set(null);
}

const mergedRefs = new WeakMap<AttachedRef, WeakMap<AttachedRef, RefCallback<unknown>>>();

/** The same two refs always give the same callback, so React does not reattach them on each render. */
export function mergeRefs<Node>(ours: Ref<Node> | undefined, theirs: Ref<Node> | undefined): Ref<Node> | undefined {
  if (!ours || !theirs) return ours ?? theirs;
  const pairs = mergedRefs.get(ours) ?? new WeakMap<AttachedRef, RefCallback<unknown>>();
  mergedRefs.set(ours, pairs);
  if (!pairs.has(theirs)) {
    // Many elements may share the callback, so each gets a cleanup of its own. React 18 rejects one, and
    // calls with `null`, as an app's own merging of refs may.
    const attached = new Set<() => void>();
    pairs.set(theirs, (node) => {
      if (!node) return attached.values().next().value?.();
      const cleanups = [attach(ours, node), attach(theirs, node)];
      const detach = (): void => {
        if (attached.delete(detach)) cleanups.forEach((cleanup) => cleanup());
      };
      attached.add(detach);
      return version.startsWith('18.') ? undefined : detach;
    });
  }
  return pairs.get(theirs)!;
}

function mergeValue(key: string, ours: unknown, theirs: unknown): unknown {
  const isList = key === 'className' || key === 'aria-describedby';
  if (isList && typeof ours === 'string' && typeof theirs === 'string') return `${ours} ${theirs}`;
  if (isList) return mergeStateful<string>(cx, ours, theirs);
  if (key === 'style') return mergeStateful<object>((a, b) => ({ ...a, ...b }), ours, theirs);
  if (key === 'ref' || key === 'inputRef') return mergeRefs(ours as AttachedRef, theirs as AttachedRef);
  if (/^on[A-Z]/.test(key)) return (mergeProps({ [key]: ours }, { [key]: theirs }) as Props)[key];
  return theirs;
}

/**
 * Merges layers of props; a later one wins and `undefined` changes nothing. Classes, styles (either
 * may be a function of the state), refs and `aria-describedby` add up. Handlers run from the last to
 * the first, until one calls `event.preventBaseUIHandler()`.
 */
export function merge<Layers extends (object | undefined)[]>(...layers: Layers): Merged<Layers> {
  return mergeInto({}, layers) as Merged<Layers>;
}

/** `merge`, into an object that the caller has just made. */
export function mergeInto(merged: Props, layers: (object | undefined)[]): Props {
  for (const layer of layers as (Props | undefined)[]) {
    for (const key in layer) {
      const value = layer[key];
      if (value !== undefined) merged[key] = merged[key] ? mergeValue(key, merged[key], value) : value;
    }
  }
  return merged;
}
