import { Theme } from 'lacquer-ui';
import { ThemeProvider, useTheme } from 'next-themes';
import type { ReactNode } from 'react';

function Page({ children }: { children: ReactNode }) {
  const scheme = useTheme().resolvedTheme === 'dark' ? 'dark' : 'light';
  return (
    <Theme colorScheme={scheme} style={{ padding: 'var(--spacing-6)', borderRadius: 'var(--radius-xl)' }}>
      {children}
    </Theme>
  );
}

/** React warns of a script that it renders in a browser, unless that is data. */
const inert = { type: 'text/plain' };

/** Lets next-themes colour one box. In an app it colours the page, which here is Storybook's. */
export function SchemeDemo({ children }: { children: ReactNode }) {
  return (
    <ThemeProvider attribute={[]} enableColorScheme={false} storageKey="lacquer-demo-scheme" scriptProps={inert}>
      <Page>{children}</Page>
    </ThemeProvider>
  );
}
