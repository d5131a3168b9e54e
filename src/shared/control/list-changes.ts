'use client';
import { announce } from '../../core/announce.js';
import { useTheme } from '../../core/theme-context.js';
import { useNumberProps } from './number-props.js';

interface ListChanges {
  locale: Intl.LocalesArgument;
  /** A count as the locale writes it. */
  write(count: number): string;
  /** Why a repeat is refused. */
  alreadyAdded(label: string): string;
  /** Announces what was added, and then why the rest was not. */
  tellAdded(labels: string[], reasons: string[], from: Element | null): void;
  tellRemoved(label: string, from: Element | null): void;
}

/** What a list of tags or files says as it changes. */
export function useListChanges(): ListChanges {
  const { locale } = useNumberProps<{ locale?: Intl.LocalesArgument }>({});
  const { messages } = useTheme();
  const { added = (label) => `Added ${label}`, addedCount = (text) => `Added ${text} items` } = messages;
  const { removed = (label) => `Removed ${label}`, alreadyAdded = (label) => `${label} is already added.` } = messages;
  const write = (count: number): string => count.toLocaleString(locale);
  return {
    locale,
    write,
    alreadyAdded,
    tellAdded(labels, reasons, from) {
      const count = labels.length;
      if (count > 0) announce(count === 1 ? added(labels[0]) : addedCount(write(count), count), from);
      announce(reasons.join(' '), from);
    },
    tellRemoved: (label, from) => announce(removed(label), from),
  };
}
