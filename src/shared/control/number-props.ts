'use client';
import { useTheme } from '../../core/theme-context.js';
import { useHydrated } from '../../core/use-hydrated.js';

/**
 * The props for a Base UI root that writes numbers. A `null`, as in a server's record, counts as left
 * out. Without a locale, the browser's own applies only after hydration, since a server cannot know it.
 */
export function useNumberProps<Props extends { locale?: Intl.LocalesArgument }>(props: Props): Props {
  const theme = useTheme();
  const hydrated = useHydrated();
  const given = Object.fromEntries(Object.entries(props).filter(([, value]) => value !== null)) as Props;
  return { ...given, locale: given.locale ?? theme.locale ?? (hydrated ? undefined : 'en-US') };
}
