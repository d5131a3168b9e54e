import type { CSSProperties, ReactElement } from 'react';
import { darkDefaults, derivedTokens, variables } from '../../src/generated/variables.ts';
import type { Variable } from '../../src/theming/variable.ts';
import styles from './TokenSheet.module.css';

/** Each group of tokens, by prefix, and the property that shows one of them. */
const groups: [title: string, prefix: RegExp, property: keyof CSSProperties, sample: string][] = [
  ['Colours', /^--color-/, 'backgroundColor', styles.swatch],
  ['Spacing', /^--spacing-/, 'inlineSize', styles.bar],
  ['Control heights', /^--size-/, 'blockSize', styles.box],
  ['Radii', /^--radius-/, 'borderRadius', styles.box],
  ['Borders and focus ring', /^--(border-width|focus-ring)-/, 'borderWidth', styles.box],
  ['Shadows', /^--shadow-/, 'boxShadow', styles.card],
  ['Text sizes', /^--text-/, 'fontSize', styles.text],
  ['Line heights', /^--line-height-/, 'lineHeight', `${styles.text} ${styles.line}`],
  ['Weights', /^--weight-/, 'fontWeight', styles.text],
  ['Typefaces', /^--font-/, 'fontFamily', styles.text],
  ['Durations', /^--transition-/, 'transitionDuration', styles.runner],
  ['Levels', /^--z-/, 'zIndex', styles.card],
  ['Opacity', /^--opacity-/, 'opacity', styles.bar],
  ['Scale', /^--scal(e-|ing)/, 'scale', styles.box],
  ['Readable shade', /^--readable/, 'backgroundColor', styles.bar],
];

export const tokenGroups = groups.map(([title, prefix, property, sample]) => ({
  id: title.toLowerCase().replaceAll(' ', '-'),
  title,
  property,
  sample,
  tokens: variables.filter(({ family, name }) => family === 'global' && prefix.test(name)),
}));

function sampleOf({ name, default: value }: Variable): string {
  if (name === '--readable') return 'color(from gold var(--readable))';
  return derivedTokens.has(name) ? `var(${name}, ${value})` : `var(${name})`;
}

function Defaults({ name, default: light }: Variable): ReactElement {
  const dark = darkDefaults[name];
  return (
    <span className={styles.value}>
      <code>{light}</code>
      {dark && dark !== light && <code>dark: {dark}</code>}
    </span>
  );
}

/** Every global token, drawn with itself. */
export function TokenSheet(): ReactElement {
  return (
    <div className={styles.sheet}>
      {tokenGroups.map(({ id, title, property, sample, tokens }) => (
        <section key={id}>
          <h2 id={id}>{title}</h2>
          <ul className={sample === styles.swatch ? styles.swatches : styles.scale}>
            {tokens.map((token) => (
              <li key={token.name} id={token.name}>
                <span className={styles.sample}>
                  <span className={sample} style={{ [property]: sampleOf(token) }} />
                </span>
                <span className={styles.name}>
                  <code>{token.name}</code>
                  {token.description}
                </span>
                <Defaults {...token} />
              </li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
