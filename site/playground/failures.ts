import { checkContrast, type ContrastResult } from '../../src/theming/contrast.ts';
import { defaultValue, type LacquerTheme, type Scheme } from '../../src/theming/theme.ts';

/** The edited variable that gives one its value, as `--button-bg` does for each variant's, if there is any. */
function sourceOf(name: string, theme: LacquerTheme, scheme: Scheme): string | undefined {
  if (name in theme[scheme]) return name;
  const next = /^var\((--(?!color-)[\w-]+)/.exec(defaultValue(name, scheme) ?? '')?.[1];
  return next && sourceOf(next, theme, scheme);
}

/** The pairs that fail, the worst first, under the names that the designer has edited. */
export function failuresOf(theme: LacquerTheme): ContrastResult[] {
  const failures = new Map<string, ContrastResult>();
  const failing = checkContrast(theme).filter(({ ratio, passes }) => ratio !== null && !passes);
  for (const one of failing.sort((a, b) => a.ratio! - b.ratio!)) {
    const foreground = sourceOf(one.foreground, theme, one.scheme) ?? one.foreground;
    const background = sourceOf(one.background, theme, one.scheme) ?? one.background;
    const key = `${one.scheme} ${foreground} ${background}`;
    if (!failures.has(key)) failures.set(key, { ...one, foreground, background });
  }
  return [...failures.values()];
}
