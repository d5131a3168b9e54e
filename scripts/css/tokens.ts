import { dtcgToCss } from '../../src/theming/dtcg-value.ts';
import type { Variable, VariableKind } from '../../src/theming/variable.ts';
import { read } from '../paths.ts';
import { automaticLabel, labelChannels, readableChannels } from './channels.ts';
import { fillOf } from './token-reads.ts';

type Group = { $type: string } & Record<string, { $value: unknown; $description?: string }>;

const kinds: Record<string, VariableKind> = {
  color: 'color',
  dimension: 'length',
  duration: 'time',
  number: 'number',
  fontWeight: 'number',
  fontFamily: 'font',
  shadow: 'shadow',
};

/** Reads `tokens/<set>.tokens.json`. `color.primary` becomes `--color-primary`, and `scaling.$root` `--scaling`. */
function readTokenFile(set: string): Variable[] {
  const file = `tokens/${set}.tokens.json`;
  const groups: Record<string, Group> = JSON.parse(read(file));
  return Object.entries(groups).flatMap(([group, { $type, ...tokens }]) => {
    const kind = kinds[$type];
    if (!kind) throw new Error(`${file}: group "${group}" has the unknown $type "${$type}".`);
    return Object.entries(tokens).map(([name, token]) => {
      const value = dtcgToCss(token.$value);
      if (!value) throw new Error(`${file}: ${group}.${name} is not a valid ${$type}.`);
      return {
        name: name === '$root' ? `--${group}` : `--${group}-${name}`,
        family: 'global',
        kind,
        default: value,
        description: token.$description ?? '',
      };
    });
  });
}

/** The tokens of a scheme, a density or the base. A scheme has one that DTCG cannot express. */
export function readTokenSet(set: string): Variable[] {
  const tokens = readTokenFile(set);
  if (set !== 'light' && set !== 'dark') return tokens;
  const description = 'Turns any colour into readable text, as in `color(from teal var(--readable))`.';
  return [
    ...tokens,
    { name: '--readable', family: 'global', kind: 'other', default: readableChannels[set], description },
  ];
}

/** The tokens that are never declared. Each read gets the default, so they follow an override on any ancestor. */
export function readDerivedTokens(): Variable[] {
  const tokens: Record<string, Omit<Variable, 'name' | 'family'>> = JSON.parse(read('tokens/derived.json'));
  return Object.entries(tokens).map(([name, token]) => ({ name, family: 'global', ...token }));
}

/** The global tokens with their light, default-density values. */
export function readTokens(): Variable[] {
  const tokens = [...['light', 'density-default', 'base'].flatMap(readTokenSet), ...readDerivedTokens()];
  const undescribed = tokens.find((token) => !token.description);
  if (undescribed) throw new Error(`tokens/: ${undescribed.name} needs a $description.`);
  return tokens;
}

function rule(selector: string, set: string, extra = ''): string {
  const declarations = readTokenSet(set).map(({ name, default: value }) => {
    const fill = fillOf(name);
    // The same colour as the file's, but it follows a fill that an app sets on the same element.
    return `${name}:${fill ? automaticLabel(fill) : value};`;
  });
  return `${selector}{${declarations.join('')}${extra}}`;
}

/**
 * A scheme or density redeclares only its own tokens, so that other overrides inherit through it.
 * `color-scheme` itself would restyle the host page; our parts take it from `--_scheme`.
 */
export function tokensCss(): string {
  const dark = (selector: string): string => rule(selector, 'dark', '--_scheme:dark');
  return `@layer theme.lacquer {
    ${rule(':root,:host', 'base', `--_label:${labelChannels}`)}
    ${rule(':root,:host,[data-density=default]', 'density-default')}
    ${rule('[data-density=compact]', 'density-compact')}
    ${rule('[data-density=comfortable]', 'density-comfortable')}
    ${rule(':root,:host,.light,[data-theme=light],[data-theme=system]', 'light', '--_scheme:light')}
    ${dark('.dark,[data-theme=dark]')}
    @media (prefers-color-scheme: dark) { ${dark('[data-theme=system]')} }
  }`;
}
