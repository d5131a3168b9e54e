import {
  Button,
  EmptyState,
  EmptyStateDescription,
  EmptyStateIcon,
  EmptyStateTitle,
  SuccessIcon,
  toast,
} from 'lacquer-ui';
import { checkContrast, fixContrast, type ContrastResult, type LacquerTheme } from 'lacquer-ui/theming';
import type { MouseEvent, ReactElement } from 'react';
import { resolveValue, toHex } from '../playground/values.ts';
import { differences } from './edits.ts';
import { Paged } from './Paged.tsx';
import { Section } from './Section.tsx';
import { keyOf, shortName, shortRatio, Specimen } from './Specimen.tsx';
import { changeTheme, useThemeState } from './store.ts';
import { titleOf } from './text.ts';
import styles from './studio.module.css';

/** Mends one pair, and says what changed. */
function fixPair(theme: LacquerTheme, pair: ContrastResult): void {
  const fixed = fixContrast(theme, pair);
  const changes = differences(theme, fixed).map(({ name, scheme }) => {
    const [before, after] = [theme, fixed].map((one) => toHex(resolveValue(name, one, scheme)));
    return `${shortName(name)} from ${before} to ${after}`;
  });
  const fails = checkContrast(fixed).some((one) => !one.passes && keyOf(one) === keyOf(pair));
  const message = fails ? 'This pair could not be fixed. Choose other colours.' : 'Contrast fixed';
  changeTheme(() => fixed);
  toast(message, { id: 'studio', description: changes.length > 0 ? `Changed ${changes.join(', ')}.` : undefined });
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
    fixPair(theme, pair);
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
              return (
                <li key={keyOf(pair)}>
                  <Specimen pair={pair} theme={theme} />
                  <div>
                    <code>{shortName(foreground)}</code>
                    <span>on {shortName(background)}</span>
                    <span>
                      {titleOf(scheme)} ·{' '}
                      {ratio === null ? 'cannot be measured' : `${shortRatio(ratio)}, needs ${minimum}`}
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
