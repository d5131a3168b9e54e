import {
  Button,
  EmptyState,
  EmptyStateDescription,
  EmptyStateIcon,
  EmptyStateTitle,
  SuccessIcon,
  toast,
} from 'lacquer-ui';
import { checkContrast, fixContrast, type ContrastResult } from 'lacquer-ui/theming';
import type { MouseEvent, ReactElement } from 'react';
import { resolveValue } from '../playground/values.ts';
import { Paged } from './Paged.tsx';
import { Section } from './Section.tsx';
import { changeTheme, useThemeState } from './store.ts';
import { count, titleOf } from './text.ts';
import styles from './studio.module.css';

const keyOf = ({ scheme, foreground, background }: ContrastResult): string =>
  `${foreground} on ${background} in ${scheme}`;

/** Mends the pairs in one step, and says so if a change of lightness was not enough. */
export function fixPairs(pairs: ContrastResult[]): void {
  changeTheme((theme) => {
    const fixed = pairs.reduce(fixContrast, theme);
    const keys = new Set(pairs.map(keyOf));
    const left = checkContrast(fixed).filter((pair) => !pair.passes && keys.has(keyOf(pair))).length;
    const message = left > 0 ? `${count(left, 'pair')} could not be fixed. Choose other colours.` : 'Contrast fixed';
    toast(message, { id: 'studio' });
    return fixed;
  });
}

interface ContrastPanelProps {
  failing: ContrastResult[];
  total: number;
  onEdit: (pair: ContrastResult) => void;
}

export function ContrastPanel({ failing, total, onEdit }: ContrastPanelProps): ReactElement {
  const { theme } = useThemeState();

  function fix(pair: ContrastResult, { currentTarget }: MouseEvent): void {
    currentTarget.closest<HTMLElement>('[role=tabpanel]')?.focus({ preventScroll: true });
    fixPairs([pair]);
  }

  if (failing.length === 0) {
    return (
      <EmptyState>
        <EmptyStateIcon>
          <SuccessIcon />
        </EmptyStateIcon>
        <EmptyStateTitle>Everything is readable</EmptyStateTitle>
        <EmptyStateDescription>All {total} pairs of colours pass WCAG AA, in light and dark.</EmptyStateDescription>
      </EmptyState>
    );
  }
  return (
    <Section title="Hard to read" hint="These pairs fail WCAG AA. A fix keeps the hue and changes the lightness.">
      <Paged items={failing}>
        {(shown) => (
          <ul className={styles.list}>
            {shown.map((pair) => {
              const { scheme, foreground, background, ratio, minimum } = pair;
              const paint = (name: string): string => resolveValue(name, theme, scheme);
              return (
                <li key={keyOf(pair)}>
                  <svg className={styles.specimen} viewBox="0 0 32 32" aria-hidden>
                    <rect width="32" height="32" style={{ fill: paint('--color-background') }} />
                    <rect width="32" height="32" style={{ fill: paint(background) }} />
                    <path d="m10 23 6-14 6 14M12 19h8" style={{ stroke: paint(foreground) }} />
                  </svg>
                  <div>
                    <code>{foreground.replace(/^--(color-)?/, '')}</code>
                    <span>on {background.replace(/^--(color-)?/, '')}</span>
                    <span>
                      {titleOf(scheme)} ·{' '}
                      {ratio === null ? 'cannot be measured' : `${Math.floor(ratio * 100) / 100}, needs ${minimum}`}
                    </span>
                  </div>
                  <Button size="xs" variant="ghost" aria-label={`Edit ${keyOf(pair)}`} onClick={() => onEdit(pair)}>
                    Edit
                  </Button>
                  {ratio !== null && (
                    <Button
                      size="xs"
                      variant="outline"
                      aria-label={`Fix ${keyOf(pair)}`}
                      onClick={(event) => fix(pair, event)}
                    >
                      Fix
                    </Button>
                  )}
                </li>
              );
            })}
          </ul>
        )}
      </Paged>
    </Section>
  );
}
