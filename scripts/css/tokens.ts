import type { Variable, VariableKind } from '../../src/theming/variable.ts';
import { read } from '../paths.ts';

interface Measure {
  value: number;
  unit: string;
}

interface Color {
  colorSpace: string;
  components: number[];
  alpha?: number;
}

type Shadow = Record<'offsetX' | 'offsetY' | 'blur' | 'spread', Measure> & { color: Color };

type Group = { $type: string } & Record<string, { $value: never; $description?: string }>;

const measure = ({ value, unit }: Measure): string => `${value}${unit}`;

function color({ colorSpace, components, alpha }: Color): string {
  const rgb = colorSpace === 'srgb';
  const channels = components.map((channel) => (rgb ? Math.round(channel * 255) : channel));
  return `${rgb ? 'rgb' : colorSpace}(${channels.join(' ')}${alpha === undefined ? '' : ` / ${alpha}`})`;
}

const shadow = (layer: Shadow): string =>
  [...[layer.offsetX, layer.offsetY, layer.blur, layer.spread].map(measure), color(layer.color)].join(' ');

const typeface = (name: string): string => (name.includes(' ') ? `'${name}'` : name);

const types: Record<string, [VariableKind, (value: never) => string]> = {
  color: ['color', color],
  dimension: ['length', measure],
  duration: ['time', measure],
  number: ['number', String],
  fontWeight: ['number', String],
  fontFamily: ['font', (names: string[]) => names.map(typeface).join(', ')],
  shadow: ['shadow', (layers: Shadow[]) => layers.map(shadow).join(', ')],
};

/** Reads `tokens/<set>.tokens.json`. `color.primary` becomes `--color-primary`. */
export function readTokenSet(set: string): Variable[] {
  const file = `tokens/${set}.tokens.json`;
  const groups: Record<string, Group> = JSON.parse(read(file));
  return Object.entries(groups).flatMap(([group, { $type, ...tokens }]) => {
    if (!types[$type]) throw new Error(`${file}: group "${group}" has the unknown $type "${$type}".`);
    const [kind, toCss] = types[$type];
    return Object.entries(tokens).map(([name, token]) => ({
      name: `--${group}-${name}`,
      family: 'global',
      kind,
      default: toCss(token.$value),
      description: token.$description ?? '',
    }));
  });
}

/** The global tokens with their light, default-density values. */
export function readTokens(): Variable[] {
  const tokens = ['light', 'density-default', 'base'].flatMap(readTokenSet);
  const undescribed = tokens.find((token) => !token.description);
  if (undescribed) throw new Error(`tokens/: ${undescribed.name} needs a $description.`);
  return tokens;
}

function rule(selector: string, set: string, extra = ''): string {
  const declarations = readTokenSet(set).map((token) => `${token.name}:${token.default};`);
  return `${selector}{${declarations.join('')}${extra}}`;
}

/**
 * A scheme or density redeclares only its own tokens, so that other overrides inherit through it.
 * `color-scheme` itself would restyle the host page; our parts take it from `--_scheme`.
 */
export function tokensCss(): string {
  const dark = (selector: string): string => rule(selector, 'dark', '--_scheme:dark');
  return `@layer theme.lacquer {
    ${rule(':root,:host', 'base')}
    ${rule(':root,:host,[data-density=default]', 'density-default')}
    ${rule('[data-density=compact]', 'density-compact')}
    ${rule('[data-density=comfortable]', 'density-comfortable')}
    ${rule(':root,:host,.light,[data-theme=light],[data-theme=system]', 'light', '--_scheme:light')}
    ${dark('.dark,[data-theme=dark]')}
    @media (prefers-color-scheme: dark) { ${dark('[data-theme=system]')} }
  }`;
}
