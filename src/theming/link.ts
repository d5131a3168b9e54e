import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { ThemeError } from './error.js';
import { checkVersion, formatVersion } from './limits.js';
import { assertTheme, namesIn, type LacquerTheme } from './theme.js';

const maxLength = 64_000;
const maxInflated = 1_000_000;

/** Tells a link that lost or changed a character from a whole one; raw deflate cannot. */
export const checksum = (bytes: Uint8Array): string =>
  bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 16777619) >>> 0, 2166136261).toString(36);

/** A theme as `<version>.<data>.<checksum>`, in characters that a URL leaves alone. */
export function encodeTheme(theme: LacquerTheme): string {
  assertTheme(theme);
  const rows = namesIn(theme).map((name) => {
    const [light = null, dark = null] = [theme.light[name], theme.dark[name]];
    return light === dark ? [name.slice(2), light] : [name.slice(2), light, dark];
  });
  const json = strToU8(JSON.stringify(rows));
  const bytes = deflateSync(json, { level: 9 });
  const data = btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (data.length > maxLength || json.length > maxInflated)
    throw new ThemeError('This theme is too large for a link. Download it instead.');
  return `${formatVersion}.${data}.${checksum(bytes)}`;
}

function unpack(data: string, sum: string): unknown {
  const bytes = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
  if (checksum(bytes) !== sum) throw new Error('The checksum differs.');
  const rows: [string, unknown, unknown?][] = JSON.parse(
    strFromU8(inflateSync(bytes, { out: new Uint8Array(maxInflated) })),
  );
  const column = (index: number) =>
    Object.fromEntries(
      rows.map((row) => [`--${row[0]}`, row[Math.min(index, row.length - 1)]]).filter(([, value]) => value !== null),
    );
  return { light: column(1), dark: column(2) };
}

/** Reads what `encodeTheme` wrote. The text is not trusted: each name and value is checked. */
export function decodeTheme(text: string): LacquerTheme {
  const damaged = new ThemeError('This theme link is damaged or cut short. Copy all of it again.');
  const [version, data = '', sum] = String(text).trim().split('.', 3);
  if (!/^\d+$/.test(version)) throw damaged;
  checkVersion(Number(version));
  if (data.length > maxLength) throw damaged;
  let theme: unknown;
  try {
    theme = unpack(data, sum);
  } catch {
    throw damaged;
  }
  assertTheme(theme);
  return theme;
}
