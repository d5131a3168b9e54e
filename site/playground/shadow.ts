import valueParser from 'postcss-value-parser';
import { splitList } from '../../src/theming/value.ts';

/** One layer of a shadow, as it was written. */
export interface Layer {
  inset: boolean;
  /** X, Y, blur and spread. */
  lengths: string[];
  color: string;
}

const isLength = (part: string): boolean => /^([+-]?[\d.]|(calc|min|max|clamp)\()/.test(part);

export function parseShadow(value: string): Layer[] {
  return splitList(value)
    .map((nodes) => nodes.map((node) => valueParser.stringify(node)))
    .filter((parts) => parts.some(isLength))
    .map((parts) => ({
      inset: parts.includes('inset'),
      lengths: [...parts.filter(isLength), '0', '0'].slice(0, 4),
      color: parts.find((part) => part !== 'inset' && !isLength(part)) ?? 'currentcolor',
    }));
}

export function printShadow(layers: Layer[]): string {
  const print = ({ inset, lengths, color }: Layer): string => `${inset ? 'inset ' : ''}${lengths.join(' ')} ${color}`;
  return layers.map(print).join(', ') || 'none';
}
