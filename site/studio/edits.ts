import { namesIn, schemes, type LacquerTheme, type Scheme } from '../../src/theming/theme.ts';

export const emptyTheme: LacquerTheme = { light: {}, dark: {} };

/** A copy with the values set in the given schemes. `undefined` returns a variable to its default. */
export function withValues(
  theme: LacquerTheme,
  values: Record<string, string | undefined>,
  where: readonly Scheme[] = schemes,
): LacquerTheme {
  const next = { light: { ...theme.light }, dark: { ...theme.dark } };
  for (const scheme of where) {
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) delete next[scheme][name];
      else next[scheme][name] = value;
    }
  }
  return next;
}

/** Makes in `theme` the changes that lead from `before` to `after`, and keeps its other edits. */
export function withChanges(theme: LacquerTheme, before: LacquerTheme, after: LacquerTheme): LacquerTheme {
  const names = [...namesIn(before), ...namesIn(after)];
  return schemes.reduce((current, scheme) => {
    const changed = names.filter((name) => before[scheme][name] !== after[scheme][name]);
    return withValues(current, Object.fromEntries(changed.map((name) => [name, after[scheme][name]])), [scheme]);
  }, theme);
}

export const isSameTheme = (one: LacquerTheme, other: LacquerTheme): boolean =>
  [...namesIn(one), ...namesIn(other)].every((name) =>
    schemes.every((scheme) => one[scheme][name] === other[scheme][name]),
  );

export const isDefault = (theme: LacquerTheme): boolean => namesIn(theme).length === 0;
