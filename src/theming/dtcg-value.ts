import { formatHex } from 'culori';
import { parseColor, round } from './color.js';
import { isObject, type JsonObject } from './object.js';

const weights = [
  'thin|hairline',
  '(extra|ultra)light',
  'light',
  'regular|normal|book',
  'medium',
  '(semi|demi)bold',
  'bold',
  '(extra|ultra)bold',
  'black|heavy',
];

/** 600 for `SemiBold` or `semi-bold`. */
export function weightOf(name: string): number | undefined {
  const word = name.toLowerCase().replace(/[\s_-]/g, '');
  return (weights.findIndex((pattern) => new RegExp(`^(${pattern})$`).test(word)) + 1) * 100 || undefined;
}

function typeface(name: string): string {
  if (/^-?[a-z][\w-]*$|^(["']).*\1$|[()]/i.test(name)) return name;
  return name.includes("'") ? `"${name}"` : `'${name}'`;
}

/** Quotes the names that need it: `Source Serif 4` is not valid CSS as it stands. */
export const fontList = (list: string): string =>
  list.includes('(')
    ? list
    : (list.match(/\s*("[^"]*"|'[^']*'|[^,]+)/g) ?? [])
        .map((name) => name.trim())
        .filter(Boolean)
        .map(typeface)
        .join(', ');

/** Adds a generic family to a lone typeface, which would otherwise fall back to the browser's serif. */
export const withFallback = (list: string, generic = 'system-ui, sans-serif'): string =>
  /,|^var\(|(serif|monospace|system-ui)$/.test(list) ? list : `${list}, ${generic}`;

/** Some exporters quote their numbers. */
const numberOf = (value: unknown): number =>
  typeof value === 'number' ? value : typeof value === 'string' && value.trim() ? Number(value) : NaN;

function color({ colorSpace, components, alpha: opacity = 1, hex }: JsonObject): string | undefined {
  const alpha = numberOf(opacity);
  if (Number.isNaN(alpha)) return undefined;
  const end = alpha < 1 ? ` / ${round(alpha)})` : ')';
  if (!Array.isArray(components)) {
    const parsed = typeof hex === 'string' ? parseColor(hex) : undefined;
    if (parsed?.mode !== 'rgb') return undefined;
    return color({ colorSpace: 'srgb', components: [parsed.r, parsed.g, parsed.b], alpha: parsed.alpha ?? alpha });
  }
  if (typeof colorSpace !== 'string' || components.length !== 3) return undefined;
  const [a, b, c] = components.map((one) => (one === 'none' ? 0 : round(numberOf(one), 6)));
  if (!Number.isFinite(a + b + c)) return undefined;
  if (colorSpace === 'srgb') {
    if (Math.max(a, b, c) > 1.01) return undefined;
    return alpha < 1
      ? `rgb(${[a, b, c].map((one) => Math.round(one * 255)).join(' ')}${end}`
      : formatHex({ mode: 'rgb', r: a, g: b, b: c });
  }
  if (/^(hsl|hwb)$/.test(colorSpace)) return `${colorSpace}(${a} ${b}% ${c}%${end}`;
  return /^(ok)?(lab|lch)$/.test(colorSpace)
    ? `${colorSpace}(${a} ${b} ${c}${end}`
    : `color(${colorSpace} ${a} ${b} ${c}${end}`;
}

/** A layer as DTCG writes it, or as Tokens Studio does. */
function shadow(layer: JsonObject): string | undefined {
  const lengths = [layer.offsetX ?? layer.x, layer.offsetY ?? layer.y, layer.blur, layer.spread].map((one) =>
    dtcgToCss(one ?? 0)?.replace(/^-?[\d.]+$/, '$&px'),
  );
  const parts = [
    ...(layer.inset === true || layer.type === 'innerShadow' ? ['inset'] : []),
    ...lengths,
    dtcgToCss(layer.color),
  ];
  return parts.includes(undefined) ? undefined : parts.join(' ');
}

/** A token's value as CSS, judged by its shape. Typography and other composites have no single CSS value. */
export function dtcgToCss(value: unknown): string | undefined {
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'number') return String(round(value, 6));
  if (Array.isArray(value)) {
    if (value.length === 4 && value.every(Number.isFinite)) return `cubic-bezier(${value.join(', ')})`;
    const items = value.map((one) => (typeof one === 'string' && !one.includes(',') ? typeface(one) : dtcgToCss(one)));
    return items.includes(undefined) ? undefined : items.join(', ');
  }
  if (!isObject(value)) return undefined;
  if ('colorSpace' in value || 'hex' in value) return color(value);
  if ('r' in value) return color({ colorSpace: 'srgb', components: [value.r, value.g, value.b], alpha: value.a });
  if (typeof value.unit === 'string' && Number.isFinite(numberOf(value.value)))
    return `${round(numberOf(value.value), 6)}${value.unit}`;
  return 'color' in value && ('offsetY' in value || 'y' in value) ? shadow(value) : undefined;
}
