'use client';
import { forwardRef, useSyncExternalStore, type ReactNode } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { slot } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { useHydrated } from '../../core/use-hydrated.js';
import { warn } from '../../core/warn.js';
import { localeText } from '../../shared/text/locale-text.js';
import { onTick } from './clock.js';
import { distance, readMoment } from './distance.js';
import { formatDate, formatDistance } from './format.js';

export interface RelativeTimeProps extends ElementProps<'time'> {
  /** A `Date`, milliseconds since 1970, or an ISO string. A time with no zone is UTC; a date alone is that day everywhere. */
  value: Date | string | number | null | undefined;
  /** What shows when there is no `value`, such as "Never". */
  children?: ReactNode;
  /** The language. Defaults to the theme's, then the browser's. */
  locale?: string;
  /** Options of `Intl.RelativeTimeFormat`, such as `{ style: 'narrow' }` for "5m ago". */
  format?: Intl.RelativeTimeFormatOptions;
  /** Further away than this many days, it shows the date. */
  maxDays?: number;
  /** The time of the request, for a server to count from. Without it the server's HTML has the date, which no cache can outdate. */
  serverNow?: Date | string | number;
}

/** A time as "5 minutes ago" or "tomorrow", which keeps itself up to date. Its `title` is the full date. */
export const RelativeTime = forwardRef<HTMLTimeElement, RelativeTimeProps>(function RelativeTime(
  { value, locale: ownLocale, format, maxDays, serverNow, children, ...props },
  ref,
) {
  const theme = useTheme();
  const hydrated = useHydrated();
  const locale = ownLocale ?? theme.locale ?? (hydrated ? undefined : 'en-US');
  const isMissing = value == null || value === '';
  const moment = isMissing ? undefined : readMoment(value);
  const served = serverNow == null ? undefined : readMoment(serverNow);
  const away = useSyncExternalStore(
    onTick,
    () => moment && distance(moment, Date.now(), false, maxDays ?? Infinity),
    () => moment && served && distance(moment, served.time, true, maxDays ?? Infinity),
  );

  if (process.env.NODE_ENV !== 'production' && !isMissing && !moment) {
    warn(
      `RelativeTime cannot read "${String(value)}", so it shows no time. Give it a Date, milliseconds or an ISO string.`,
    );
  }

  const own = moment && {
    ...localeText,
    dateTime: moment.isDay ? value : new Date(moment.time).toISOString(),
    title: hydrated ? formatDate(moment, locale, false, true) : undefined,
    lang: ownLocale,
    // Its language may run against the page's. A `dir` on the root would also turn its margins and alignment round.
    children: (
      <bdi {...localeText}>{away ? formatDistance(away, locale, format) : formatDate(moment, locale, !hydrated)}</bdi>
    ),
  };
  return useElement('time', slot('relative-time-root', undefined, own ?? { children }, props, { ref }));
});
