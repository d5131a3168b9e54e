import valueParser from 'postcss-value-parser';
import type { Variable } from '../../src/theming/variable.ts';
import { edgeOf, labelRead } from './channels.ts';

const scaled = (length: string): string => `calc(${length}*var(--scaling))`;

/** The fill whose label a token is, if it is a tone's `-foreground`. */
export function fillOf(name: string): string | undefined {
  return /^(--color-(?:primary|destructive|success|warning|info))-foreground$/.exec(name)?.[1];
}

/** Multiplies each `rem` in a value by `--scaling`. Pixels are hairlines, and stay as they are. */
export function scaleRems(value: string): string {
  return valueParser.stringify(valueParser(value).nodes, (node) =>
    node.type === 'word' && /^-?[\d.]+rem$/.test(node.value) ? scaled(node.value) : undefined,
  );
}

/** Writes out each `--edge(<fill>)`. */
export function expandEdges(value: string): string {
  return valueParser.stringify(valueParser(value).nodes, (node) =>
    node.type === 'function' && node.value === '--edge' ? edgeOf(valueParser.stringify(node.nodes)) : undefined,
  );
}

/** What a plain `var()` of a variable becomes: a size follows `--scaling`, and a tone's label follows its fill. */
export function finishRead({ name, family, default: value }: Variable, read: string, fill?: string): string {
  const tone = fillOf(name);
  if (tone) return labelRead(read, fill ?? `var(${tone})`);
  return family === 'global' && value.endsWith('rem') && name !== '--radius-full' ? scaled(read) : read;
}
