import postcss from 'postcss';
import type { Painting } from '../../src/theming/pairs.ts';
import { tokensCss } from '../css/tokens.ts';
import type { Registry } from '../css/variables.ts';
import { cascade } from './cascade.ts';
import type { Box } from './match.ts';
import { specimens } from './specimens.ts';

/** The colours of each specimen, as its stylesheets write them. */
export function readPaintings(registry: Registry): Painting[] {
  const colorOf = cascade(registry);
  const layers = (box?: Box): string[] => (box ? [...layers(box.parent), colorOf(box, 'background-color')] : []);
  const isSeen = (color: string): boolean => color !== 'transparent' && color !== 'none';
  return specimens.map(({ box, variant, properties, against, minimum }) => ({
    fronts: properties.map((property) => colorOf(box, property)).filter(isSeen),
    behind: layers(against === 'inside' ? box : box.parent).filter(isSeen),
    minimum,
    variant,
  }));
}

/** The private variables that each scheme declares, which those colours may read. */
export function readPrivateTokens(): Record<'light' | 'dark', Record<string, string>> {
  const tokens = { light: {}, dark: {} } as ReturnType<typeof readPrivateTokens>;
  postcss.parse(tokensCss()).walkDecls(/^--_/, ({ prop, value, parent }) => {
    if ((parent as postcss.Rule).selector.includes(':root')) tokens.light[prop] = value;
    tokens.dark[prop] = value;
  });
  return tokens;
}
