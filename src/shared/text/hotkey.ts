import { warn } from '../../core/warn.js';
import { isApple, parseKeys, unknownModifier } from './keys.js';

/** The keys of a `hotkey` prop on this platform, unless it cannot be pressed. */
export function readHotkey(hotkey: string): string[] | undefined {
  const keys = parseKeys(hotkey, isApple());
  if (unknownModifier(keys) === undefined) return keys;
  if (process.env.NODE_ENV !== 'production') {
    warn(`The hotkey "${hotkey}" has an unknown modifier. Join mod, ctrl, alt, shift or meta to one key: "mod+k".`);
  }
  return undefined;
}
