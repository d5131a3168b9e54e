import { checkVersion } from '../../limits.js';
import { scanCss, unwire } from '../../scan-css.js';
import { schemes, type Scheme } from '../../theme.js';
import { baseName, type TokenSet } from '../token.js';

/** What `themeToCss` wrote, or nothing for any other stylesheet. */
export function readOwnCss(text: string, file: string): TokenSet[] | undefined {
  const sheet = text.includes('/*! Lacquer theme') ? scanCss(text, file) : undefined;
  if (sheet?.version === undefined) return undefined;
  checkVersion(sheet.version, file);
  const all = unwire(sheet);
  const home = all.some((one) => !one.context.scope) ? '' : all[0]?.context.scope;

  const sets = new Map<string, TokenSet>();
  function setFor(scheme: Scheme | undefined, scope = home): TokenSet {
    const key = `${scheme} ${scope}`;
    const place =
      scope === home
        ? { name: baseName(file), declared: scheme, modes: scheme && [{ name: scheme, axis: '' }] }
        : { name: `${scope}${scheme ? ` ${scheme}` : ''}`, isAside: true };
    return sets.get(key) ?? sets.set(key, { ...place, syntax: 'css', tokens: [] }).get(key)!;
  }
  for (const scheme of schemes) setFor(scheme);
  for (const { name, value, line, context } of all)
    setFor(context.scheme, context.scope).tokens.push({ name, value, file, line, variable: name, css: value });
  return [...sets.values()];
}
