import {
  defaultValue,
  namesIn,
  schemes,
  variablesByName,
  type LacquerTheme,
  type Scheme,
} from '../../src/theming/theme.ts';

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

export interface Difference {
  name: string;
  scheme: Scheme;
}

export const differences = (one: LacquerTheme, other: LacquerTheme): Difference[] =>
  schemes.flatMap((scheme) =>
    Object.keys({ ...one[scheme], ...other[scheme] })
      .filter((name) => one[scheme][name] !== other[scheme][name])
      .map((name) => ({ name, scheme })),
  );

/** The variables that differ from the default: the parts' own, then the tokens. */
export function changedNames(theme: LacquerTheme): string[] {
  const isToken = (name: string): boolean => variablesByName.get(name)?.family === 'global';
  // A part's default may depend on its variant, so any value of its variable counts.
  const differs = (name: string, scheme: Scheme): boolean =>
    name in theme[scheme] && (!isToken(name) || theme[scheme][name] !== defaultValue(name, scheme));
  return namesIn(theme)
    .filter((name) => schemes.some((scheme) => differs(name, scheme)))
    .sort((a, b) => Number(isToken(a)) - Number(isToken(b)) || a.localeCompare(b, 'en'));
}

/** Makes in `theme` the changes that lead from `before` to `after`, and keeps its other edits. */
export const withChanges = (theme: LacquerTheme, before: LacquerTheme, after: LacquerTheme): LacquerTheme =>
  differences(before, after).reduce(
    (now, { name, scheme }) => withValues(now, { [name]: after[scheme][name] }, [scheme]),
    theme,
  );

export const isSameTheme = (one: LacquerTheme, other: LacquerTheme): boolean => differences(one, other).length === 0;

export const isDefault = (theme: LacquerTheme): boolean => namesIn(theme).length === 0;
