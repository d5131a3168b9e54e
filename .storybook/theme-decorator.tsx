import type { Decorator } from '@storybook/react-vite';
import { Theme } from 'lacquer-ui';
import styles from './canvas.module.css';

export const globalDefaults = { scheme: 'light', direction: 'ltr', density: 'default' };

/** Shows each story in the scheme, direction and density that the toolbar has chosen. */
export const withTheme: Decorator = (Story, { globals, viewMode, parameters }) => (
  <Theme
    className={styles.canvas}
    data-view={viewMode}
    data-bleed={parameters.bleed ? '' : undefined}
    colorScheme={globals.scheme}
    dir={globals.direction}
    density={globals.density}
  >
    <Story />
  </Theme>
);
