import { densities } from '../generated/theme-sources.js';
import { quote, ThemeError } from './error.js';
import { formatVersion } from './limits.js';
import { isBalanced } from './safety.js';
import { darkSelector, lightSelector, rootSelector, rule, schemeRules } from './selectors.js';
import {
  assertTheme,
  defaultValue,
  isDeclared,
  namesIn,
  schemes,
  variablesByName,
  type LacquerTheme,
  type Scheme,
} from './theme.js';

/** Options of `themeToCss`. */
export interface ThemeToCssOptions {
  /**
   * Where the theme applies, such as `.brand`.
   * @default ':root'
   */
  selector?: string;
}

/** Which elements must declare a variable for it to hold. */
type Reach = 'inherited' | 'density' | 'derived' | 'scheme';

function reachOf(name: string, { light, dark }: LacquerTheme): Reach {
  if (light[name] !== dark[name]) return 'scheme';
  if (name in densities.default) return 'density';
  // `var()` is worked out where it is declared, so it is declared again wherever the tokens change.
  if (light[name].includes('var(')) return 'derived';
  return /^(color|shadow)$/.test(variablesByName.get(name)?.kind ?? '') ? 'scheme' : 'inherited';
}

/** Reads a variable that may be unset. A declared token then has its default; any other stays unset. */
function orDefault(source: string, name: string, scheme: Scheme): string {
  return isDeclared(name) ? `var(${source}, ${defaultValue(name, scheme)})` : `var(${source})`;
}

/**
 * No selector can ask for the nearest scheme above an element, or the nearest of two themes, but inheritance can.
 * So the scope holds both values, each scheme empties one of two switches, and `var()` picks.
 */
function scopedRules(theme: LacquerTheme, names: string[], selector: string, switchers: string): string[] {
  if (names.length === 0) return [];
  const holder = (name: string, scheme: Scheme): string => `--lacquer-${scheme}${name.slice(1)}`;
  const pick = (name: string, scheme: Scheme): string => {
    const value = theme[scheme][name];
    if (value === undefined) return orDefault(holder(name, scheme), name, scheme);
    return value.includes('var(') ? value : `var(${holder(name, scheme)})`;
  };
  return [
    rule(
      selector,
      schemes.flatMap((scheme) =>
        names
          .filter((name) => name in theme[scheme])
          .map((name): [string, string] => [holder(name, scheme), theme[scheme][name]]),
      ),
    ),
    ...schemeRules((active) => schemes.map((scheme) => [`--lacquer-if-${scheme}`, scheme === active ? 'initial' : ''])),
    rule(
      switchers,
      names.map((name) => [
        name,
        schemes.map((scheme) => `var(--lacquer-if-${scheme}, ${pick(name, scheme)})`).join(' '),
      ]),
    ),
  ];
}

/**
 * Writes a theme as a stylesheet. It is unlayered, so it beats Lacquer's defaults in any import order,
 * and weighs less than a class, so an app's own rules beat it.
 */
export function themeToCss(theme: LacquerTheme, { selector = ':root' }: ThemeToCssOptions = {}): string {
  assertTheme(theme);
  if (
    typeof selector !== 'string' ||
    !/^\s*[.#:[*a-z]/i.test(selector) ||
    /[;{}<@\\\p{Cc}]|\/\*|,\s*$/u.test(selector) ||
    !isBalanced(selector)
  ) {
    throw new ThemeError(`selector takes a CSS selector, such as .brand, not ${quote(selector)}.`);
  }
  const isRoot = /^(:root|html)$/.test(selector.trim());
  // `:not(_)` matches everything, and lifts a scoped theme above one on the root.
  const scope = (inside?: string): string =>
    isRoot
      ? `:where(${rootSelector}${inside ? `, ${inside}` : ''})`
      : `:where(${selector}${inside ? `, :is(${selector}) :is(${inside})` : ''}):not(_)`;
  const anyScheme = `${lightSelector}, ${darkSelector}`;

  const names = (reach: Reach): string[] => namesIn(theme).filter((name) => reachOf(name, theme) === reach);
  const shared = (reach: Reach): [string, string][] => names(reach).map((name) => [name, theme.light[name]]);
  const byScheme = names('scheme');
  return [
    `/*! Lacquer theme, format ${formatVersion} */\n`,
    rule(scope(), shared('inherited')),
    rule(
      `${scope("[data-density='default']")}:where(:not([data-density='compact'], [data-density='comfortable']))`,
      shared('density'),
    ),
    ...(isRoot
      ? schemeRules((scheme) =>
          byScheme.map((name) => [name, theme[scheme][name] ?? orDefault('--lacquer-unset', name, scheme)]),
        )
      : scopedRules(theme, byScheme, selector, scope(anyScheme))),
    rule(scope(`${anyScheme}, [data-density]`), shared('derived')),
  ]
    .filter(Boolean)
    .join('\n');
}
