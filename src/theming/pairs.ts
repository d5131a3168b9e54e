import { paintings } from '../generated/paintings.js';
import { variablesByName } from './theme.js';

/** Colours that meet on a screen, as CSS. */
export interface Painting {
  /** The text or mark. Of a control's edge and fill, one is enough. */
  fronts: string[];
  /** What lies behind it, lowest first. */
  behind: string[];
  minimum: number;
  variant?: string;
}

export interface Pair extends Painting {
  /** Two tokens; a part as its stylesheet paints it; or two of a family's variables, matched by their names. */
  source: 'tokens' | 'stylesheet' | 'names';
}

export const surfaces = ['background', 'card', 'popover', 'muted'];
export const tones = ['primary', 'destructive', 'success', 'warning', 'info'];

export const isToken = (name: string): boolean => variablesByName.get(name)?.family === 'global';
export const isSurface = (name: string): boolean => [...surfaces, 'accent'].includes(name.replace('--color-', ''));

const read = (name: string): string => `var(${name})`;

/** Every variable in a value, the outermost first. */
export const namesInValue = (value: string): string[] => value.match(/(?<=var\(\s*)--[\w-]+/g) ?? [];

const on = (backgrounds: string[], foregrounds: string[], minimum: number): Pair[] =>
  foregrounds.flatMap((one) =>
    backgrounds.map((other) => ({
      source: 'tokens',
      fronts: [read(`--color-${one}`)],
      behind: [read(`--color-${other}`)],
      minimum,
    })),
  );

const tokenPairs = [
  ...on([...surfaces, 'accent'], ['foreground', 'muted-foreground', ...tones.map((tone) => `${tone}-text`)], 4.5),
  ...['card', 'popover', 'secondary', 'accent', ...tones].flatMap((fill) => on([fill], [`${fill}-foreground`], 4.5)),
  ...on(surfaces, ['input', 'ring'], 3),
];

/** What a variable stands in for in another family, as `--select-bg` does for `--input-bg`. */
export function aliasOf(name: string): string | undefined {
  const own = variablesByName.get(name);
  const other = variablesByName.get(/^var\((--[\w-]+)\)$/.exec(own?.default ?? '')?.[1] ?? '');
  return own && other && name === other.name.replace(`--${other.family}-`, `--${own.family}-`) && own !== other
    ? other.name
    : undefined;
}

const decoration =
  /disabled|-(border|separator|divider|track|underline|stroke|grip|grid|line|shadow|backdrop|thumb|handle|indent|scrollbar|corner|indicator|group-ring)-/;

/** `--tooltip-color` on `--tooltip-bg`, `--menu-muted-color` on `--menu-popup-bg`, text on `--table-row-bg-hover`. */
function namedPairs(): Pair[] {
  const painted = new Set(paintings.flatMap(({ fronts, behind }) => [...fronts, ...behind].flatMap(namesInValue)));
  const colors = [...variablesByName.values()].filter(
    ({ name, kind }) => kind === 'color' && !isToken(name) && !aliasOf(name) && !decoration.test(name),
  );
  const names = new Set(colors.map(({ name }) => name));
  const first = (...candidates: string[]): string[] => candidates.filter((name) => names.has(name)).slice(0, 1);

  return colors.flatMap(({ name, family, default: value }): Pair[] => {
    const [, part, role, state = ''] = /^(.+)-(color|bg)(-.+)?$/.exec(name) ?? [];
    if (!part || painted.has(name)) return [];
    const ground = first(`--${family}-bg`, `--${family}-popup-bg`);
    const pair = (front: string, back: string[]): Pair => ({
      source: 'names',
      fronts: [read(front)],
      behind: [...new Set([...ground, ...back])].map(read),
      minimum: /-(icon|ring)-/.test(front) ? 3 : 4.5,
    });
    // A focus ring is drawn outside its part, on the page.
    if (part.endsWith('-focus-ring')) return [{ ...pair(name, []), behind: [read('--color-background')] }];
    if (role === 'color') return [pair(name, first(`${part}-bg${state}`, `${part}-bg`))];
    if (names.has(`${part}-color${state}`)) return [];
    const [text] = first(`${part}-color`, `--${family}-color`, `--${family}-popup-color`);
    const bearsText = Boolean(state) || namesInValue(value).some(isSurface);
    return text || bearsText ? [pair(text ?? '--color-foreground', [name])] : [];
  });
}

export const pairs: readonly Pair[] = [
  ...tokenPairs,
  ...paintings.filter(({ fronts }) => fronts.length > 0).map((one): Pair => ({ ...one, source: 'stylesheet' })),
  ...namedPairs(),
];
