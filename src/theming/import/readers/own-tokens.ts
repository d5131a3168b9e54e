import { dtcgToCss } from '../../dtcg-value.js';
import { checkVersion } from '../../limits.js';
import { dig, entriesOf, type JsonObject } from '../../object.js';
import { unsafeReason } from '../../safety.js';
import { schemes, variablesByName } from '../../theme.js';
import { cssToDtcg, extension, pathOf } from '../../to-tokens.js';
import type { Token, TokenSet } from '../token.js';
import { readTree, type Source } from './tree.js';

const variableAt = (path: string): string | undefined => variablesByName.get(`--${path.replaceAll('.', '-')}`)?.name;

/** The CSS as it was written, unless someone has since edited the token in another tool. */
function restore(token: Token, node: JsonObject, scheme: string): Token {
  const variable = variableAt(token.name);
  if (!variable) return token;
  const { value } = token;
  const target =
    typeof value === 'string' && value.startsWith(`{${scheme}.`) && variableAt(value.slice(scheme.length + 2, -1));
  if (target) return { ...token, variable, css: `var(${target})` };
  const css = dig(node, ['$extensions', extension, 'css']) as string;
  const isCurrent = !unsafeReason(css) && dtcgToCss(cssToDtcg(variable, css)?.$value) === dtcgToCss(value);
  return { ...token, variable, css: isCurrent ? css : undefined };
}

/** What `themeToTokens` wrote. */
export function readOwnTokens(document: JsonObject, source: Source): TokenSet[] {
  const { file } = source;
  const ours = dig(document, ['$extensions', extension]);
  checkVersion(dig(ours, ['version']), file);
  const { light: _light, dark: _dark, ...added } = document;
  return [
    { name: 'shared', syntax: 'tokens', tokens: readTree(added, source) },
    ...schemes.flatMap((scheme): TokenSet[] => [
      {
        name: scheme,
        modes: [{ name: scheme, axis: '' }],
        declared: scheme,
        syntax: 'css',
        tokens: entriesOf(dig(ours, ['css', scheme])).map(([name, value]) => ({
          name: variablesByName.has(name) ? pathOf(name).join('.') : name,
          value,
          file,
          variable: name,
          css: String(value),
        })),
      },
      {
        name: scheme,
        modes: [{ name: scheme, axis: '' }],
        declared: scheme,
        syntax: 'tokens',
        tokens: readTree(document[scheme], { ...source, finish: (token, node) => restore(token, node, scheme) }),
      },
    ]),
  ];
}
