import { Theme } from 'lacquer-ui';
import type { ReactElement } from 'react';
import { presets } from '../../src/theming/presets.ts';
import type { Scheme } from '../../src/theming/theme.ts';
import { isSameTheme } from './edits.ts';
import { Section } from './Section.tsx';
import { changeTheme, useThemeState } from './store.ts';
import { titleOf } from './text.ts';
import styles from './studio.module.css';

export function Presets({ scheme }: { scheme: Scheme }): ReactElement {
  const { theme: current } = useThemeState();
  return (
    <Section title="Presets" hint="A whole theme in one click. It replaces the one in hand.">
      <div className={styles.presets}>
        {presets.map(({ name, description, theme }) => (
          <button
            key={name}
            type="button"
            title={description}
            aria-pressed={isSameTheme(theme, current)}
            onClick={() => changeTheme(() => theme, { origin: {} })}
          >
            <Theme render={<span />} className={styles.sample} colorScheme={scheme} tokens={theme[scheme]} aria-hidden>
              Aa
              <i />
            </Theme>
            {titleOf(name)}
          </button>
        ))}
      </div>
    </Section>
  );
}
