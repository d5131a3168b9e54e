import { quote, ThemeError } from '../error.js';
import { schemes, type Scheme } from '../theme.js';
import { createGauge } from './lightness.js';
import { namesPage, namesPrimary } from './roles/roles.js';
import type { NameReader } from './roles/words.js';
import {
  append,
  brandOf,
  isVariation,
  keyOf,
  lazy,
  namesIn,
  schemeNamed,
  wordsOf,
  type Entry,
  type Token,
  type TokenSet,
} from './token.js';

/** A brand, theme or mode that the files offer beside another. */
export interface ThemeVariant {
  /** What to call it in `variant`. */
  name: string;
  /** The schemes that it has colours for. */
  schemes: Scheme[];
  /** Whether the theme was made from it. */
  chosen: boolean;
}

/** A mode with all its sets. It has no scheme if nothing tells one, as with a density. */
interface Option {
  name: string;
  brand: string;
  named?: Scheme;
  isDefault?: boolean;
  sets: TokenSet[];
  schemes: Scheme[];
}

export interface Selection {
  /** For each scheme that the files have, its sets from the lowest up, each with the rank of its layer. */
  layers: Partial<Record<Scheme, Map<TokenSet, number>>>;
  variants: ThemeVariant[];
}

/** How many brands are looked through for a default, or for a scheme to borrow. */
const maxRanked = 1000;

const plain = (name: string): string => wordsOf(name).join('');
const opposite = (scheme: Scheme): Scheme => (scheme === 'light' ? 'dark' : 'light');

const hasLightDark = (sets: TokenSet[]): boolean =>
  sets.some((set) =>
    set.tokens.some(({ value, variable }) => !variable && typeof value === 'string' && value.includes('light-dark(')),
  );

/** Groups the modes by axis. One without an axis joins those that set the same tokens, or its own brand. */
function gather(sets: TokenSet[]): Option[][] {
  const axes = new Map<string, Map<string, Option>>([['', new Map()]]);
  const owners = new Map<string, string>();
  const brands = new Map<string, string>();
  const uses = sets.flatMap((set) => (set.modes ?? []).map((mode) => ({ set, mode })));
  const loose = uses.filter(({ mode }) => mode.axis === undefined);
  const hasDark = uses.some(({ mode }) => /^dark$/i.test(mode.name));
  const seen = new Set<TokenSet>();

  function axisFor({ tokens }: TokenSet, brand: string): string {
    const rivals = tokens.map(({ name }) => owners.get(keyOf(name))).filter((axis) => axis !== undefined);
    const axis = (rivals.length * 2 >= tokens.length ? rivals[0] : undefined) ?? `+${brand}`;
    brands.set(brand, axis);
    return axis;
  }
  for (const { set, mode } of [...uses.filter(({ mode }) => mode.axis !== undefined), ...loose]) {
    const named = schemeNamed(mode.name);
    // Beside a mode called "dark", "night" is another theme.
    const brand = hasDark && /^night$/i.test(mode.name) ? 'night' : brandOf(mode.name);
    const axis = mode.axis ?? brands.get(brand) ?? axisFor(set, brand);
    const options = axes.get(axis) ?? axes.set(axis, new Map()).get(axis)!;
    const key = `${brand} ${named}`;
    if (!options.has(key)) options.set(key, { name: mode.name, brand, named, sets: [], schemes: [] });
    options.get(key)!.sets.push(set);
    options.get(key)!.isDefault ||= mode.isDefault;
    if (loose.length > 0 && !seen.has(set)) for (const { name } of set.tokens) owners.set(keyOf(name), axis);
    if (loose.length > 0) seen.add(set);
  }
  return [...axes.values()].map((options) => [...options.values()]).filter((options) => options.length > 0);
}

/** `Tide` for `Tide Light` and `Tide Dark`; a lone mode keeps its whole name. */
function titleOf(options: Option[]): string {
  if (options[0].brand === '') return 'default';
  if (options.length === 1) return options[0].name;
  const title = options[0].name
    .replace(/(?<![a-z])(light|dark)(?![a-z])/i, '')
    .replace(/^[\s/_.-]+|[\s/_.(-]+\)?$/g, '');
  return schemeNamed(title) ? options[0].brand : title.replace(/([ -])\1/, '$1');
}

/** Tells each mode's scheme, and chooses what applies in light and in dark: the wanted variants, else the first. */
export function select(entries: Map<TokenSet, Entry[]>, wanted: readonly string[], read: NameReader): Selection {
  const gauge = createGauge(entries, read);
  const declaredIn = (sets: TokenSet[]): Scheme | undefined => sets.findLast((set) => set.declared)?.declared;
  const sets = [...entries.keys()].filter((set) => !set.isAside);

  // Files or sets that say nothing of a mode are still rivals if one has a light page and another a dark one.
  const unplaced = sets.filter((set) => !set.modes);
  const looks = unplaced.length > 1 ? unplaced.map((set) => set.declared ?? gauge([set])) : [];
  if (looks.includes('light') && looks.includes('dark')) {
    const isAlike = new Set(unplaced.map((set) => set.name)).size < unplaced.length;
    for (const [index, set] of unplaced.entries())
      if (looks[index]) set.modes = [{ name: isAlike ? looks[index] : set.name, axis: '' }];
  }

  const shared = sets.filter((set) => !set.modes);
  const sharedNames = lazy(() => namesIn(shared));
  const sharedScheme = declaredIn(shared) ?? gauge(shared) ?? shared.find((set) => set.named)?.named;
  const sharedHasBoth = hasLightDark(shared);
  const once = <Result>(work: (set: TokenSet) => Result) => {
    const known = new Map<TokenSet, Result>();
    return (set: TokenSet): Result => (known.has(set) ? known : known.set(set, work(set))).get(set)!;
  };
  const hasBoth = once((set) => hasLightDark([set]));
  const overrides = once((set) => set.tokens.filter(({ name }) => sharedNames().has(keyOf(name))));
  const isRole = ({ name }: Token): boolean => Math.max(namesPage(name, read), namesPrimary(name, read)) >= 80;
  const overridesRole = once((set) => overrides(set).some(isRole));
  const namesRole = once((set) => set.tokens.some(isRole));

  function judge(brand: Option[]): void {
    const seen = brand.map((option) => declaredIn(option.sets) ?? gauge(option.sets));
    // If a brand's light and dark look alike, what was measured is not their page.
    const isMisled = brand.filter((one) => one.named).length > 1 && new Set(seen.filter(Boolean)).size < 2;
    for (const [index, option] of brand.entries()) {
      const scheme = declaredIn(option.sets) ?? (isMisled ? undefined : seen[index]) ?? option.named;
      option.schemes = !option.named && option.sets.some(hasBoth) ? [...schemes] : scheme ? [scheme] : [];
    }
  }

  /** The shared sets are a theme of their own where modes only override them, as `.dark` does `:root`. */
  function sharedOption(options: Option[]): Option | undefined {
    const generic = options.filter((one) => one.brand === '');
    const isPartner = (set: TokenSet) => overrides(set).length > 0 || (set.syntax === 'css' && sharedNames().size > 0);
    if (shared.every((set) => set.tokens.length === 0)) return undefined;
    const isTheme =
      options.some((one) => one.sets.some(overridesRole)) ||
      options.some((one) => (one.brand === '' || one.named) && one.sets.some(isPartner));
    if (!isTheme || options.some((one) => one.isDefault && one.sets.some(overridesRole))) return undefined;
    const isLightNamed = generic.length === 1 && generic[0].named === 'light' && generic[0].sets.some(overridesRole);
    const scheme = sharedScheme ?? (isLightNamed && generic[0].sets[0].syntax === 'css' ? 'dark' : 'light');
    return { name: 'default', brand: '', sets: [], schemes: sharedHasBoth ? [...schemes] : [scheme] };
  }

  const variants: ThemeVariant[] = [];
  const unknown = new Set(wanted);
  const active = new Set<Scheme>();
  const [under, over] = [0, 1].map(() => ({ light: [] as TokenSet[][], dark: [] as TokenSet[][] }));

  for (const options of gather(sets)) {
    const byBrand = new Map<string, Option[]>([['', []]]);
    for (const option of options) append(byBrand, option.brand, option);
    byBrand.forEach(judge);
    const generic = byBrand.get('')!;
    const base = sharedOption(options);
    if (base) generic.push(base);
    const brands = [...byBrand.values()].filter((brand) => brand.length > 0);
    const inScheme = (brand: Option[], scheme: Scheme): Option | undefined => {
      const fitting = brand.filter((one) => one.schemes.includes(scheme));
      // Beside a dark mode, one that tells nothing is the light one.
      const other = brand.some((one) => one.schemes.includes(opposite(scheme))) && scheme === 'light';
      return fitting.find((one) => one.named) ?? fitting[0] ?? brand.find((one) => other && one.schemes.length === 0);
    };

    const asked = wanted.flatMap((name) => {
      const isCalled = (brand: Option[]) =>
        [titleOf(brand), ...brand.map((one) => one.name)].map(plain).includes(plain(name));
      const brand = brands.find(isCalled);
      if (brand) unknown.delete(name);
      return brand ? [brand] : [];
    });
    const ranked = [
      ...brands.filter((brand) => brand.some((one) => one.isDefault)),
      ...brands.slice(0, maxRanked).filter((brand) => !isVariation(brand[0].name)),
      ...brands.slice(0, maxRanked),
    ];
    const first = asked[0] ?? ranked[0];
    const chosen = new Set([first]);
    for (const scheme of schemes) {
      // A brand with one scheme borrows the other from the plain mode, or from a brand that has only that.
      const canLend = (brand: Option[]) =>
        brand === generic || (!inScheme(brand, opposite(scheme)) && (!isVariation(brand[0].name) || scheme === 'dark'));
      const isLight = scheme === 'light' && first.every((one) => one.schemes.length === 0);
      const brand = [...asked, first, ...(isLight ? [generic] : ranked.filter(canLend))].find((one) =>
        inScheme(one, scheme),
      );
      const own = brand && inScheme(brand, scheme);
      const always = first.filter((one) => one.schemes.length === 0 && one !== own);
      const inherited = first.filter((one) => one !== own && (!one.named || one.sets.some((set) => set.onRoot)));
      const beneath = brand !== generic && own?.sets[0]?.syntax === 'css' ? inScheme(generic, scheme) : undefined;
      const order = brand === first ? [beneath, ...always, own] : [beneath, own, ...always];
      under[scheme].push(...inherited.map((one) => one.sets));
      over[scheme].push(...order.map((one) => one?.sets ?? []));
      if (own || (isLight && first.some((one) => one.sets.some(namesRole)))) active.add(scheme);
      if (brand && (brand !== generic || first.some((one) => one.schemes.length > 0))) chosen.add(brand);
    }
    if (brands.length === chosen.size && asked.length === 0) continue;
    for (const brand of brands) {
      const own = schemes.filter((scheme) => inScheme(brand, scheme));
      variants.push({ name: titleOf(brand), schemes: own, chosen: chosen.has(brand) });
    }
  }

  for (const name of unknown) {
    const names = variants.slice(0, 50).map((one) => quote(one.name));
    const hint = names.length > 0 ? `Choose from ${names.join(', ')}.` : 'The files have only one.';
    throw new ThemeError(`There is no variant ${quote(name)}. ${hint}`);
  }
  if (sharedHasBoth) for (const scheme of schemes) active.add(scheme);
  if (active.size === 0) active.add(sharedScheme ?? 'light');
  const layers: Selection['layers'] = {};
  for (const scheme of schemes.filter((one) => active.has(one))) {
    const ranks = (layers[scheme] = new Map<TokenSet, number>());
    for (const [rank, layer] of [shared, ...under[scheme], ...over[scheme]].entries())
      for (const set of layer) {
        ranks.delete(set);
        ranks.set(set, rank);
      }
  }
  return { layers, variants };
}
