import type { Color } from 'culori';
import { contrastOn, parseColor, warningInk } from './color.js';
import { computeValue, type Lookup } from './compute.js';
import { assertTheme, schemes, variablesByName, type LacquerTheme, type Scheme } from './theme.js';

/** Two colours that the components paint together. */
export interface ContrastPair {
  /** The scheme in which they meet. */
  scheme: Scheme;
  /** The variable of the text, edge or ring. */
  foreground: string;
  /** The variable of what lies behind it. */
  background: string;
  /** What WCAG AA asks: 4.5 for text, 3 for the edges of controls and the focus ring. */
  minimum: number;
}

/** A pair, measured. */
export interface ContrastResult extends ContrastPair {
  /** From 1 to 21, or `null` if a colour is known only on the page, such as `currentColor`. */
  ratio: number | null;
  /** Whether the ratio is known and reaches the minimum. */
  passes: boolean;
}

type Pair = Omit<ContrastPair, 'scheme'>;

export const surfaces = ['background', 'card', 'popover', 'muted'];
export const tones = ['primary', 'destructive', 'success', 'warning', 'info'];

const on = (backgrounds: string[], foregrounds: string[], minimum: number): Pair[] =>
  foregrounds.flatMap((one) =>
    backgrounds.map((other) => ({ foreground: `--color-${one}`, background: `--color-${other}`, minimum })),
  );

export const tokenPairs: readonly Pair[] = [
  ...on([...surfaces, 'accent'], ['foreground', 'muted-foreground', ...tones], 4.5),
  ...['card', 'popover', 'secondary', 'accent', ...tones].flatMap((fill) => on([fill], [`${fill}-foreground`], 4.5)),
  ...on(surfaces, ['input', 'ring'], 3),
];

/** `--tooltip-color` on `--tooltip-bg`, and `--menu-item-color-hover` on `--menu-item-bg-hover`. */
const componentPairs: readonly Pair[] = [...variablesByName.keys()]
  .filter((name) => /-bg(-|$)/.test(name) && !name.includes('disabled'))
  .map((background) => ({ foreground: background.replace(/-bg(?=-|$)/, '-color'), background, minimum: 4.5 }))
  .filter((pair) => variablesByName.get(pair.foreground)?.kind === 'color');

/** The colour that a variable computes to, through `var()` and the defaults. */
export function colorOf(name: string, scheme: Scheme, lookup: Lookup): Color | undefined {
  return parseColor(computeValue(name, scheme, lookup) ?? '');
}

/** What a pair's foreground is painted in. Only a warning's text differs from its token. */
export function inkOf(name: string, color: Color | undefined, text: Color | undefined): Color | undefined {
  return name === '--color-warning' ? color && text && warningInk(color, text) : color;
}

/** Measures the tokens' pairs, and a component's pair if the theme sets either of its colours. */
export function measurePairs(
  scheme: Scheme,
  lookup: Lookup,
  wanted: (pair: Pair) => boolean = () => true,
): ContrastResult[] {
  const color = (name: string) => colorOf(name, scheme, lookup);
  // A see-through part lies on the page, and a see-through page on the browser's canvas.
  const canvas = parseColor(scheme === 'dark' ? '#121212' : 'white')!;
  const page = color('--color-background') ?? canvas;
  const text = color('--color-foreground');
  const measure = (pair: Pair): ContrastResult => {
    const [front, back] = [inkOf(pair.foreground, color(pair.foreground), text), color(pair.background)];
    const beneath = pair.background === '--color-background' ? [canvas] : [canvas, page];
    const ratio = front && back ? contrastOn(front, ...beneath, back) : null;
    return { scheme, ...pair, ratio, passes: ratio !== null && ratio >= pair.minimum };
  };
  const isSet = ({ foreground, background }: Pair) =>
    lookup(foreground) ?? (lookup(background) && color(background)?.alpha !== 0);
  return [
    ...tokenPairs.filter(wanted).map(measure),
    ...componentPairs
      .filter((pair) => wanted(pair) && isSet(pair))
      .map(measure)
      .filter((one) => one.ratio !== null),
  ];
}

export const lookupIn =
  (values: Record<string, string>): Lookup =>
  (name) =>
    Object.hasOwn(values, name) ? values[name] : undefined;

/** Measures each pair of colours in both schemes against WCAG AA. Defaults stand in for what the theme leaves out. */
export function checkContrast(theme: LacquerTheme): ContrastResult[] {
  assertTheme(theme);
  return schemes.flatMap((scheme) => measurePairs(scheme, lookupIn(theme[scheme])));
}
