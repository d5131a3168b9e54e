'use client';
import { useHydrated } from '../../core/use-hydrated.js';

/**
 * A server's locale data may give other words than the browser's, or other sections in another order.
 * So the server writes `value` into its HTML by the returned attributes, and hydration starts from
 * that. `key` holds all that the value depends on, and no quotation mark.
 */
export function useServed<Value>(key: string, value: Value): [Value, attributes?: object] {
  if (useHydrated()) return [value];
  const element = typeof document === 'undefined' ? null : document.querySelector(`[data-served-for="${key}"]`);
  const served = element?.getAttribute('data-served') ?? JSON.stringify(value);
  return [JSON.parse(served) as Value, { 'data-served-for': key, 'data-served': served }];
}
