import type { ReactNode } from 'react';

/** Where errors and servers' answers keep their words. */
const wordKeys = ['message', 'error', 'errors', 'detail', 'title', 'reason', 'statusText'];

function read(value: unknown, depth: number): ReactNode {
  if (typeof value === 'function' || depth > 8) return undefined;
  if (typeof value === 'symbol' || typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || !value || '$$typeof' in value || value instanceof Promise) return value as ReactNode;

  if (Array.isArray(value) || value instanceof Set) {
    const given = [...(value as unknown[])];
    const items = given.map((item) => read(item, depth + 1));
    if (items.every((item, index) => item === given[index])) return value as ReactNode;
    return items.some((item) => item && typeof item === 'object') ? items : items.join(' ');
  }

  for (const key of wordKeys) {
    const words = (value as Record<string, unknown>)[key];
    const found = words !== true && read(Array.isArray(words) ? words[0] : words, depth + 1);
    if (found) return found;
  }
  const text = String(value);
  return text.startsWith('[object ') ? JSON.stringify(value).replace(/^{}$/, '') : text;
}

/**
 * Anything, as something that React can render. What a `catch` holds is often passed on as it is, and an object
 * as a child would unmount the app. React's own nodes are left alone, and what has no words gives nothing.
 */
export function readable(value: unknown): ReactNode {
  try {
    return read(value, 0);
  } catch {
    return undefined;
  }
}
