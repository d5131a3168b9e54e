import type { ContrastResult } from './contrast-result.js';
import { lookupIn, measureAll, worthTelling } from './measure.js';
import { assertTheme, schemes, type LacquerTheme } from './theme.js';

export type { ContrastPair, ContrastResult } from './contrast-result.js';
export { tones } from './pairs.js';

/**
 * Measures what the components paint, in each variant and state and in both schemes, against WCAG AA.
 * Defaults stand in for what the theme leaves out.
 */
export function checkContrast(theme: LacquerTheme): ContrastResult[] {
  assertTheme(theme);
  return schemes
    .flatMap((scheme) => {
      const lookup = lookupIn(theme[scheme]);
      return worthTelling(measureAll(scheme, lookup), lookup);
    })
    .map(({ scheme, foreground, background, minimum, ratio, passes }) => ({
      scheme,
      foreground,
      background,
      minimum,
      ratio,
      passes,
    }));
}
