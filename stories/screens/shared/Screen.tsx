import {
  AppShell,
  AppShellHeader,
  Breadcrumbs,
  BreadcrumbsItem,
  ConfirmProvider,
  SidebarTrigger,
  Toaster,
  type AppShellProps,
} from 'lacquer-ui';
import type { ReactNode } from 'react';
import { Activity } from './Activity.tsx';
import { linkTo, Navigation, pages, type Page } from './Navigation.tsx';
import styles from './screen.module.css';
import { useMinWidth } from './use-min-width.ts';

interface ScreenProps extends Pick<AppShellProps, 'scroll'> {
  page: Page;
  /** Replaces the breadcrumbs and the bell. */
  header?: ReactNode;
  /** The page's own group in the sidebar. */
  sidebar?: ReactNode;
  /** Starts the sidebar as a rail of icons. */
  rail?: boolean;
  /** An `AppShellMain`, and any second sidebar. */
  children: ReactNode;
}

/** What an app has once, at its root: for its screens to ask questions and raise toasts. */
export function Providers({ children }: { children: ReactNode }) {
  return (
    <ConfirmProvider>
      {children}
      <Toaster />
    </ConfirmProvider>
  );
}

function Place({ page }: { page: Page }) {
  const hasRoom = useMinWidth('20rem');
  return (
    <>
      {hasRoom && (
        <Breadcrumbs>
          <BreadcrumbsItem {...linkTo('dashboard')}>Atlas</BreadcrumbsItem>
          <BreadcrumbsItem current>{pages[page].label}</BreadcrumbsItem>
        </Breadcrumbs>
      )}
      <Activity />
    </>
  );
}

/** The frame that every screen stands in. */
export function Screen({ page, scroll, header, sidebar, rail, children }: ScreenProps) {
  return (
    <AppShell scroll={scroll} className={styles.shell}>
      <Navigation page={page} defaultOpen={!rail}>
        {sidebar}
      </Navigation>
      <AppShellHeader>
        <SidebarTrigger />
        {header ?? <Place page={page} />}
      </AppShellHeader>
      {children}
    </AppShell>
  );
}
