import type { CSSProperties, ReactElement } from 'react';
import { variables } from '../../src/generated/variables.ts';
import styles from './TokenSheet.module.css';

/** Each group of tokens, by prefix, and the property that shows one of them. */
const groups: [title: string, prefix: RegExp, property: keyof CSSProperties, sample: string][] = [
  ['Colours', /^--color-/, 'backgroundColor', styles.tile],
  ['Spacing and heights', /^--(spacing|size)-/, 'inlineSize', styles.bar],
  ['Radii', /^--radius-/, 'borderRadius', styles.tile],
  ['Borders and focus ring', /^--(border-width|focus-ring)-/, 'borderWidth', styles.tile],
  ['Shadows', /^--shadow-/, 'boxShadow', styles.tile],
  ['Text sizes', /^--text-/, 'fontSize', styles.text],
  ['Line heights', /^--line-height-/, 'lineHeight', styles.text],
  ['Weights', /^--weight-/, 'fontWeight', styles.text],
  ['Typefaces', /^--font-/, 'fontFamily', styles.text],
  ['Durations', /^--transition-/, 'transitionDuration', styles.bar],
  ['Levels', /^--z-/, 'zIndex', styles.tile],
  ['Opacity', /^--opacity-/, 'opacity', styles.bar],
  ['Scale', /^--scale-/, 'scale', styles.bar],
];

const tokens = variables.filter((variable) => variable.family === 'global');

export function TokenSheet(): ReactElement {
  return (
    <div className={styles.sheet}>
      {groups.map(([title, prefix, property, sample]) => (
        <section key={title}>
          <h3>{title}</h3>
          <ul>
            {tokens
              .filter(({ name }) => prefix.test(name))
              .map(({ name }) => (
                <li key={name}>
                  <span className={sample} style={{ [property]: `var(${name})` }} />
                  <code>{name}</code>
                </li>
              ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
