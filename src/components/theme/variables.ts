import type { CSSProperties } from 'react';
import { warn } from '../../core/warn.js';

/** React writes a style to server HTML as it is, so these could add a declaration of their own. */
const escapes = /[;{}]|\/\*/;

/** The custom properties among `styles`; later ones win. */
export function onlyVariables(...styles: (object | undefined)[]): CSSProperties {
  const entries = styles.flatMap((style) => Object.entries(style ?? {}));
  return Object.fromEntries(entries.filter(([name, value]) => name.startsWith('--') && value !== undefined));
}

/** Drops each token that is not one variable with one value. */
export function safeTokens(tokens: object | undefined): object {
  const safe = Object.entries(tokens ?? {}).filter(([name, value]) => {
    if (/^--[\w-]+$/.test(name) && !escapes.test(String(value))) return true;
    if (process.env.NODE_ENV !== 'production') {
      warn(
        `<Theme> ignores the token "${name}". Give a name that starts with "--" and one CSS value, without ";", braces or comments.`,
      );
    }
    return false;
  });
  return Object.fromEntries(safe);
}
