import { isSchemeName, schemeNamed } from '../token.js';
import { splitCommas } from './statements.js';

/** Where a block of a stylesheet applies, as far as a theme cares. */
export interface Place {
  /** The themes and schemes that its selectors and conditions name, such as `ember` and `dark`. */
  labels: string[];
  /** The attribute that chooses among its rivals, unless that is the theme's own. */
  axis: string;
  /** What else it asks for, such as `.card` or `@media print`. Empty for the whole page. */
  scope: string;
  /** Whether it selects the root whatever the labels say, as `:root, .light` does. */
  onRoot?: boolean;
  /** Whether it is in Tailwind's `@theme`. */
  inTheme?: boolean;
  /** What a `@plugin` block says of itself. */
  plugin?: { name?: string; isDefault?: boolean };
}

const themeWord = /(?:^|[-_])(?:theme|mode|scheme|palette|brand|skin)(?:[-_]+|$)/i;
const rootPart =
  /:root|:host|(?<![\w.#-])(html|body)(?![\w-])|\.\w+-(root|themes)(?![\w-])|[&*]|::?(before|after|backdrop)/gi;

/** The theme that a class names: `dark` for `dark`, `theme--dark`, `dark-mode` and `acme-theme-dark`. */
function labelOf(className: string): string | undefined {
  if (isSchemeName(className.replace(/^is-/, ''))) return schemeNamed(className);
  const found = themeWord.exec(className);
  if (!found) return undefined;
  const label = className.slice(found.index + found[0].length) || className.slice(0, found.index);
  // `.navbar-brand` and `.edit-mode` name no theme.
  return /theme/i.test(found[0]) || schemeNamed(label) || className.startsWith('brand-') ? label : undefined;
}

function readSelector(selector: string): Place {
  const place: Place = { labels: [], axis: '', scope: '' };
  const rest = selector
    .replace(/\[([\w-]+)(?:[~*^|]?=["']?([^\]"']*)["']?)?\]/g, (whole, key: string, value?: string) => {
      if (value === undefined && isSchemeName(key.replace('data-', ''))) return `.${schemeNamed(key)}`;
      if (value === undefined) return /theme|mode|scheme/.test(key) ? '' : whole;
      if (value === 'default' || value === 'system' || value === 'auto') return '';
      const isTheme = /theme|mode|scheme|appearance/.test(key) || isSchemeName(value);
      if (!isTheme && !/brand|accent|palette|skin|tenant/.test(key)) return whole;
      if (!isTheme) place.axis = key;
      place.labels.push(value);
      return '';
    })
    .replace(/\.([\w-]+)/g, (whole, name: string) => {
      const label = labelOf(name);
      if (label) place.labels.push(label);
      return label ? '' : whole;
    });
  place.scope = rest.replace(rootPart, '').trim();
  return place;
}

/** `:is(a, b)` as the whole selector is the list inside it. Elsewhere its first choice stands for it. */
function alternatives(prelude: string): string[] {
  if (!/[,(]/.test(prelude)) return [prelude];
  return splitCommas(prelude.replace(/:not\((?:[^()]|\([^()]*\))*\)/g, '')).flatMap((selector) => {
    const list = /^:(?:is|where)\(([^()]*)\)$/.exec(selector)?.[1];
    if (list) return splitCommas(list);
    return selector.replace(/:(?:is|where|host|host-context|global)\(([^(),]*)[^()]*\)/g, '$1');
  });
}

/** The place of a block, given that of the block around it. */
export function enter(whole: string, outer: Place): Place {
  const prelude = whole.slice(0, 2000);
  const within = (scope: string): string => `${outer.scope} ${scope}`.trim().slice(0, 200);
  function labelled(labels: string[]): string[] {
    const all = [...new Set([...outer.labels, ...labels])].slice(0, 8);
    // The last label to name a scheme decides, so `dark` adds nothing to `dark_dimmed`.
    const last = all.findLast(schemeNamed);
    return all.filter((label) => label === last || !isSchemeName(label));
  }
  if (prelude.startsWith('@')) {
    const scheme = /^@variant (light|dark)$|prefers-color-scheme ?: ?(light|dark)|^@include [\w-]+\((light|dark)\b/i
      .exec(prelude)
      ?.slice(1)
      .find(Boolean);
    if (scheme) return { ...outer, labels: labelled([scheme.toLowerCase()]), onRoot: false };
    const mixin = /^@mixin ([\w-]+)/.exec(prelude)?.[1];
    if (mixin && isSchemeName(mixin)) return { ...outer, labels: labelled([mixin]), onRoot: false };
    if (/^@theme\b/i.test(prelude)) return { ...outer, inTheme: true };
    if (/^@plugin\b/i.test(prelude)) return { ...outer, plugin: {} };
    const isAlways = /^@(layer|supports)\b|^@media (only )?(screen|all)$/i.test(prelude);
    return isAlways ? outer : { ...outer, scope: within(prelude) };
  }
  const all = alternatives(prelude).map(readSelector);
  const pages = all.filter((one) => !one.scope);
  const { labels, axis, scope } = pages.find((one) => one.labels.length > 0) ?? pages[0] ?? all[0];
  const named = new Set(pages.map((one) => schemeNamed(one.labels.join(' '))).filter(Boolean));
  const isAlways = pages.some((one) => one.labels.length === 0) || named.size > 1;
  return {
    inTheme: outer.inTheme,
    labels: labelled(named.size > 1 || (isAlways && outer.labels.length > 0) ? [] : labels),
    axis: axis || outer.axis,
    scope: within(scope),
    onRoot: isAlways && (outer.labels.length === 0 || outer.onRoot),
  };
}
