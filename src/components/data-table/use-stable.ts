'use client';
import { useRef } from 'react';

/** Two refs may hold the same node, and are still two. */
const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (!!value && Object.getPrototypeOf(value) === Object.prototype && !('current' in (value as object)));

/** Whether arrays and plain objects have the same content. It gives up on deep ones, which may run in a circle. */
export function same(a: unknown, b: unknown, depth = 5): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !isData(a) || !isData(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && same(a[key], b[key], depth - 1));
}

/** Keeps a value's identity while its content is the same, so that one written inline causes no work. */
export function useStable<Value>(value: Value): Value {
  const kept = useRef(value);
  if (!same(kept.current, value)) kept.current = value;
  return kept.current;
}
