import { presets } from '../../src/theming/presets.ts';
import { printRead } from '../../src/theming/reads.ts';
import { rule, schemeRules } from '../../src/theming/selectors.ts';
import { shadcnColors, shadcnRadii, shadcnSidebar } from '../../src/theming/shadcn.ts';
import { defaultValue } from '../../src/theming/theme.ts';
import { themeToCss } from '../../src/theming/to-css.ts';
import { stylesheet } from '../css/compile.ts';
import { finishRead } from '../css/token-reads.ts';
import { readDerivedTokens, readTokens } from '../css/tokens.ts';
import { write } from '../paths.ts';

/** In the tokens' own layer and a shade heavier, so that it beats them and nothing of the app's. */
function shadcnBridge(): string {
  const rules = schemeRules(
    (scheme) => [
      ...shadcnColors.map((role): [string, string] => [
        `--color-${role}`,
        `var(--${role}, ${defaultValue(`--color-${role}`, scheme)})`,
      ]),
      ...Object.entries(shadcnSidebar).map(([ours, theirs]): [string, string] => [ours, `var(${theirs})`]),
    ],
    (selector) => `:is(${selector}):not(_)`,
  );
  const radii = Object.entries(shadcnRadii).map(([name, pixels]): [string, string] => [
    name,
    `max(0px, var(--radius, 0.5rem) + ${pixels}px)`,
  ]);
  return stylesheet(`@layer theme.lacquer { ${rules.join('')} ${rule(':is(:root, :host):not(_)', radii)} }`);
}

/** Tailwind's name for a token, where it differs. A `--spacing-md` would change what `max-w-md` means. */
const tailwindNames: [RegExp, string][] = [
  [/^--size-/, '--spacing-size-'],
  [/^--line-height-(text-.+)/, '--$1--line-height'],
  [/^--weight-/, '--font-weight-'],
  [/^--transition-/, '--transition-duration-'],
  [/^--z-/, '--z-index-'],
];

/** `inline` makes a utility read the token where it is used, and `reference` stops Tailwind from declaring it. */
function tailwindBridge(): string {
  const defaults = new Map(readDerivedTokens().map((token) => [token.name, token.default]));
  const tokens = readTokens()
    .filter(({ name }) => !/^--(focus-ring|scaling|readable)/.test(name))
    .map((token): [string, string] => [
      tailwindNames.reduce((one, [ours, theirs]) => one.replace(ours, theirs), token.name),
      finishRead(token, printRead({ name: token.name, fallback: defaults.get(token.name) })),
    ]);
  return `@import './css/tokens.css';\n\n${rule('@theme inline reference', tokens)}`;
}

/** Writes the presets, and the bridges to shadcn and Tailwind. */
export function buildThemes(): void {
  for (const { name, theme } of presets) write(`dist/themes/${name}.css`, themeToCss(theme));
  write('dist/shadcn.css', shadcnBridge());
  write('dist/tailwind.css', tailwindBridge());
}
