import { Button, EmptyState, EmptyStateDescription, EmptyStateTitle } from 'lacquer-ui';
import type { LacquerTheme, Scheme } from 'lacquer-ui/theming';
import type { MouseEvent, ReactElement } from 'react';
import { parseColor } from '../../src/theming/color.ts';
import { defaultValue, schemes, variablesByName } from '../../src/theming/theme.ts';
import { opacityOf, resolveValue, toHex } from '../playground/values.ts';
import { changedNames, emptyTheme, withValues } from './edits.ts';
import { Paged } from './Paged.tsx';
import { Section } from './Section.tsx';
import { changeTheme, useThemeState } from './store.ts';
import { count, titleOf } from './text.ts';
import styles from './changes.module.css';
import shared from './studio.module.css';

function Value({ name, theme, scheme }: { name: string; theme: LacquerTheme; scheme: Scheme }): ReactElement {
  const value = theme[scheme][name] ?? defaultValue(name, scheme) ?? 'unset';
  const color = variablesByName.get(name)?.kind === 'color' ? resolveValue(name, theme, scheme) : undefined;
  const isPlain = parseColor(value) && opacityOf(value) > 0.98;
  return (
    <span className={styles.value} title={value}>
      {color && <i style={{ backgroundColor: color }} />}
      <span>{isPlain ? toHex(value) : value}</span>
    </span>
  );
}

/** Every variable that differs from the default, with its own way back. */
export function ChangesPanel({ onEdit }: { onEdit: (name: string) => void }): ReactElement {
  const { theme } = useThemeState();
  const names = changedNames(theme);

  function reset(name: string, { currentTarget }: MouseEvent): void {
    const row = currentTarget.closest('li')!;
    const next = (row.nextElementSibling ?? row.previousElementSibling)?.querySelector<HTMLElement>(
      'button:last-of-type',
    );
    (next ?? row.closest<HTMLElement>('[role=tabpanel]'))?.focus({ preventScroll: true });
    changeTheme((current) => withValues(current, { [name]: undefined }));
  }

  function lines(name: string): ReactElement[] {
    const isShared =
      theme.light[name] === theme.dark[name] && defaultValue(name, 'light') === defaultValue(name, 'dark');
    return (isShared ? schemes.slice(0, 1) : schemes.filter((scheme) => name in theme[scheme])).map((scheme) => (
      <p key={scheme} className={styles.line}>
        <span>{isShared ? 'Both' : titleOf(scheme)}</span>
        <Value name={name} theme={emptyTheme} scheme={scheme} />
        <span role="img" aria-label="is now">
          →
        </span>
        <Value name={name} theme={theme} scheme={scheme} />
      </p>
    ));
  }

  if (names.length === 0) {
    return (
      <EmptyState>
        <EmptyStateTitle>This is the default theme</EmptyStateTitle>
        <EmptyStateDescription>Whatever you change is listed here, each with its own reset.</EmptyStateDescription>
      </EmptyState>
    );
  }
  return (
    <Section title="Differences from the default" hint={`${count(names.length, 'variable')}, the parts’ own first.`}>
      <Paged items={names}>
        {(shown) => (
          <ul className={shared.list}>
            {shown.map((name) => (
              <li key={name} className={styles.change}>
                <div>
                  <code>{name}</code>
                </div>
                {variablesByName.has(name) && (
                  <Button size="xs" variant="ghost" aria-label={`Edit ${name}`} onClick={() => onEdit(name)}>
                    Edit
                  </Button>
                )}
                <Button
                  size="xs"
                  variant="outline"
                  aria-label={`Reset ${name}`}
                  onClick={(event) => reset(name, event)}
                >
                  Reset
                </Button>
                {lines(name)}
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </Section>
  );
}
