import { DocsContext, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { useLayoutEffect, type PropsWithChildren, type ReactElement } from 'react';
import { ensure, ThemeProvider, themes } from 'storybook/theming';
import { useGlobals } from './use-globals.ts';
import styles from './page.module.css';

/** The scheme goes on the document, so that its scrollbar and the page's margins follow it too. */
function Scheme(): null {
  const { scheme } = useGlobals();
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.dataset.theme = scheme;
    root.classList.add(styles.document);
    return () => {
      delete root.dataset.theme;
      root.classList.remove(styles.document);
    };
  }, [scheme]);
  return null;
}

/** Stands in for Storybook's own container, whose styles would reach into ours. */
export function Container({ context, children }: PropsWithChildren<DocsContainerProps>): ReactElement {
  return (
    <DocsContext.Provider value={context}>
      <Scheme />
      <ThemeProvider theme={ensure(themes.light)}>{children}</ThemeProvider>
    </DocsContext.Provider>
  );
}
