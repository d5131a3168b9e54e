import { checkVersion } from '../limits.js';
import { entriesOf, type JsonObject } from '../object.js';
import { scanCss, unwire, type Declaration } from '../scan-css.js';
import { schemes } from '../theme.js';
import { baseName, schemeOfFile, type Token, type TokenSet } from './token.js';

/** `--color-primary: var(--primary)` in `@theme` names a utility; the value is elsewhere. */
function isWiring({ name, value, context }: Declaration): boolean {
  const read = /^(?:\w+\()?var\((--[\w-]+)\)\)?$/.exec(value)?.[1];
  return Boolean(
    context.inTheme && (name.endsWith('*') || (read && (read === name || `--color${read.slice(1)}` === name))),
  );
}

/** A stylesheet of ours, or any other that sets variables. */
export function readCss(text: string, file: string): TokenSet[] {
  const sheet = scanCss(text, file);
  const isOurs = sheet.version !== undefined;
  if (isOurs) checkVersion(sheet.version, file);
  const all = unwire(sheet).filter((one) => !isWiring(one));
  // A file with nothing on the root is a theme for its first selector.
  const home = all.some((one) => !one.context.scope) ? '' : all[0]?.context.scope;
  const hasDark = all.some(({ context }) => context.scheme === 'dark' && context.scope === home);

  const sets = new Map<string, TokenSet>();
  const setFor = (scheme: TokenSet['scheme'], name = baseName(file)): TokenSet => {
    const key = `${scheme} ${name}`;
    if (!sets.has(key)) sets.set(key, { name, scheme, syntax: 'css', tokens: [] });
    return sets.get(key)!;
  };
  if (isOurs || hasDark) for (const scheme of schemes) setFor(scheme);
  const base = isOurs || hasDark ? 'both' : (schemeOfFile(file) ?? 'both');

  // Tailwind puts `@theme` in a layer, beneath the file's own rules.
  for (const { name, value, line, context } of [
    ...all.filter((one) => one.context.inTheme),
    ...all.filter((one) => !one.context.inTheme),
  ]) {
    const token: Token = { name, value, file, line, ...(isOurs && { variable: name, css: value }) };
    const scheme = context.onRoot && !isOurs ? undefined : context.scheme;
    if (context.scope === home) setFor(scheme ?? base).tokens.push(token);
    else setFor('extra', `${context.scope}${scheme ? ` ${scheme}` : ''}`).tokens.push(token);
  }
  return [...sets.values()];
}

/** A shadcn registry item. As in the CSS that it stands for, dark inherits what it leaves out. */
export function readRegistryItem(cssVars: JsonObject, file: string): TokenSet[] {
  const tokens = (values: unknown): Token[] =>
    entriesOf(values).map(([name, value]) => ({ name: `--${name.replace(/^--/, '')}`, value, file }));
  const set = (scheme: TokenSet['scheme'], own: Token[], name = baseName(file)): TokenSet => ({
    name,
    scheme,
    syntax: 'css',
    tokens: own,
  });
  const { theme, light, dark, ...others } = cssVars;
  return [
    set('both', [...tokens(theme), ...tokens(light)]),
    ...(dark ? [set('light', []), set('dark', tokens(dark))] : []),
    ...Object.entries(others).map(([name, values]) => set('extra', tokens(values), name)),
  ];
}
