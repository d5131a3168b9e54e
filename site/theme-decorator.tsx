import type { Decorator } from '@storybook/react-vite';
import { Theme, type ThemeProps } from 'lacquer-ui';
import type { ReactElement } from 'react';
import { isPreviewFrame, useFrameScheme } from './playground/frame.ts';
import { AppliedTheme, themedClass } from './studio/AppliedTheme.tsx';
import styles from './canvas.module.css';

export const globalDefaults = { scheme: 'light', direction: 'ltr', density: 'default' };

function Canvas({ colorScheme, ...props }: ThemeProps): ReactElement {
  return (
    <Theme {...props} className={`${styles.canvas} ${themedClass}`} colorScheme={useFrameScheme() ?? colorScheme} />
  );
}

/**
 * Shows each story in the studio's theme, and in the scheme, direction and density that the toolbar has chosen.
 * A story with `parameters.themed: false` is a tool, and is left alone.
 */
export const withTheme: Decorator = (Story, { globals, viewMode, parameters }) =>
  parameters.themed === false ? (
    <Story />
  ) : (
    <>
      {!isPreviewFrame && <AppliedTheme wholePage={viewMode === 'story'} />}
      <Canvas
        data-view={viewMode}
        data-bleed={parameters.bleed ? '' : undefined}
        colorScheme={globals.scheme}
        dir={globals.direction}
        density={globals.density}
      >
        <Story />
      </Canvas>
    </>
  );
