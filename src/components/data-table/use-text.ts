'use client';
import { useMemo } from 'react';
import type { ThemeMessages } from '../../core/messages.js';
import { useTheme } from '../../core/theme-context.js';
import { useHydrated } from '../../core/use-hydrated.js';

export interface Text {
  messages: ThemeMessages;
  locale?: string;
  number: (value: number) => string;
  /** A message about a count, or else `fallback` with the count in place of its `#`. */
  counted: (
    key: 'resultCount' | 'selectAllCount' | 'selectedCount' | 'pageSize',
    count: number,
    fallback: string,
  ) => string;
}

export function useText(): Text {
  const { messages, locale: given } = useTheme();
  // Without a locale, the server and the browser might each choose their own, and sort the rows differently.
  const fallback = useHydrated() ? undefined : 'en-US';
  const locale = given ?? fallback;
  return useMemo(() => {
    let format: Intl.NumberFormat;
    const number = (value: number): string =>
      (format ??= new Intl.NumberFormat(locale, { maximumSignificantDigits: 16 })).format(value);
    const counted: Text['counted'] = (key, count, text) =>
      messages[key]?.(number(count), count) ?? text.replace('#', number(count));
    return { messages, locale, number, counted };
  }, [messages, locale]);
}

export const resultCount = ({ counted }: Text, count: number): string =>
  counted('resultCount', count, count === 1 ? '# result' : '# results');
