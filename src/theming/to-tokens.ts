import { formatHex } from 'culori';
import valueParser, { type Node } from 'postcss-value-parser';
import { paint, parseColor, round, toRgb } from './color.js';
import { dtcgToCss } from './dtcg-value.js';
import { formatVersion } from './limits.js';
import type { JsonObject } from './object.js';
import { assertTheme, schemes, variablesByName, type LacquerTheme, type Scheme } from './theme.js';
import { kindReason, splitList } from './value.js';

/** Our key in `$extensions`. */
export const extension = 'lacquer-ui';

/** A DTCG 2025.10 document, with a group for each scheme. */
export interface ThemeTokensFile {
  /** The address of DTCG's schema. */
  $schema: string;
  /** The format's version, and the values that DTCG has no type for. */
  $extensions: Record<string, unknown>;
  /** The tokens of the light scheme. */
  light: Record<string, unknown>;
  /** The tokens of the dark scheme. */
  dark: Record<string, unknown>;
}

function color(text: string): JsonObject | undefined {
  const parsed = parseColor(text);
  if (!parsed) return undefined;
  const { r, g, b } = toRgb(parsed);
  const [colorSpace, components] =
    parsed.mode === 'oklch'
      ? ['oklch', [parsed.l, parsed.c, (((parsed.h ?? 0) % 360) + 360) % 360]]
      : parsed.mode === 'p3'
        ? ['display-p3', [parsed.r, parsed.g, parsed.b]]
        : ['srgb', [r, g, b].map((one) => Math.min(1, Math.max(0, one)))];
  const { alpha = 1 } = parsed;
  return {
    colorSpace,
    components: components.map((one) => round(one || 0, 6)),
    ...(alpha < 1 && { alpha: round(alpha) }),
    hex: formatHex(paint({ ...parsed, alpha: 1 })),
  };
}

function measure(text: string, units: string[]): JsonObject | undefined {
  const { number, unit } = valueParser.unit(text === '0' ? `0${units[0]}` : text) || {};
  return unit && units.includes(unit) ? { value: Number(number), unit } : undefined;
}

function shadow(layer: Node[]): JsonObject | undefined {
  const parts = layer.map((node) => valueParser.stringify(node));
  const colors = parts.flatMap((part) => color(part) ?? []);
  const lengths = parts.flatMap((part) => measure(part, ['px', 'rem']) ?? []);
  const inset = parts.includes('inset');
  if (colors.length !== 1 || lengths.length + 1 + Number(inset) !== parts.length) return undefined;
  const zero = { value: 0, unit: 'px' };
  const [offsetX, offsetY, blur = zero, spread = zero] = lengths;
  return { color: colors[0], offsetX, offsetY, blur, spread, ...(inset && { inset }) };
}

/** A CSS value as a DTCG type and value, if the format has one for it. */
export function cssToDtcg(name: string, text: string): { $type: string; $value: unknown } | undefined {
  if (/var\(|^(inherit|initial|unset|revert)/.test(text) || kindReason(name, text)) return undefined;
  const typed = ($type: string, $value: unknown) => ($value === undefined ? undefined : { $type, $value });
  switch (variablesByName.get(name)?.kind) {
    case 'color':
      return typed('color', color(text));
    case 'length':
      return typed('dimension', measure(text, ['px', 'rem']));
    case 'time':
      return typed('duration', measure(text, ['ms', 's']));
    case 'number':
      return typed(
        name.includes('weight') ? 'fontWeight' : 'number',
        Number.isFinite(Number(text)) ? Number(text) : undefined,
      );
    case 'font':
      return typed(
        'fontFamily',
        splitList(text).map((words) => words.map((word) => word.value).join(' ')),
      );
    case 'shadow': {
      const layers = splitList(text).map(shadow);
      return typed('shadow', layers.includes(undefined) ? undefined : layers);
    }
    default:
      return undefined;
  }
}

/** `--color-primary` is `color.primary`; a component's variables are grouped by family. */
export function pathOf(name: string): [group: string, key: string] {
  const { family } = variablesByName.get(name)!;
  const group = family === 'global' ? /^--(line-height|border-width|focus-ring|[a-z]+)/.exec(name)![1] : family;
  return [group, name.slice(group.length + 3)];
}

function tokenFor(name: string, values: Record<string, string>, scheme: Scheme, depth = 0): JsonObject | undefined {
  const text = values[name];
  if (text === undefined || !variablesByName.has(name) || depth > 20) return undefined;
  const target = /^var\((--[\w-]+)\)$/.exec(text)?.[1];
  if (target) {
    const $type = tokenFor(target, values, scheme, depth + 1)?.$type;
    return $type && depth < 20 ? { $type, $value: `{${[scheme, ...pathOf(target)].join('.')}}` } : undefined;
  }
  const token = cssToDtcg(name, text);
  if (!token || dtcgToCss(token.$value) === text) return token;
  return { ...token, $extensions: { [extension]: { css: text } } };
}

/**
 * Writes a theme as DTCG 2025.10 tokens, ready for `JSON.stringify`.
 * Values that DTCG has no type for, such as `calc()`, go in the document's `$extensions`.
 */
export function themeToTokens(theme: LacquerTheme): ThemeTokensFile {
  assertTheme(theme);
  const groups: Record<Scheme, Record<string, JsonObject>> = { light: {}, dark: {} };
  const css: LacquerTheme = { light: {}, dark: {} };
  for (const scheme of schemes) {
    for (const [name, text] of Object.entries(theme[scheme])) {
      const token = tokenFor(name, theme[scheme], scheme);
      if (token) {
        const [group, key] = pathOf(name);
        (groups[scheme][group] ??= {})[key] = token;
      } else css[scheme][name] = text;
    }
  }
  return {
    $schema: 'https://www.designtokens.org/schemas/2025.10/format.json',
    $extensions: { [extension]: { version: formatVersion, css } },
    ...groups,
  };
}
