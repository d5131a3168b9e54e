import { render, screen } from '@testing-library/react';
import {
  AppShell,
  AppShellHeader,
  AppShellMain,
  Container,
  ScrollArea,
  Sidebar,
  SidebarBody,
  Theme,
  type AppShellProps,
} from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/app-shell/AppShell.stories.tsx';
import {
  addStyles,
  allSlots,
  box,
  css,
  describeConformance,
  describeStories,
  getSlot,
  isOnTop,
  onCleanup,
  resize,
  setTextSize,
  settle,
  showStory,
} from '../support/index.ts';

describeStories('app-shell', stories);
describeConformance('app-shell', {
  AppShell: { slot: 'app-shell-root', slots: ['skipLink'], render: (props) => <AppShell {...props} /> },
  AppShellHeader: { slot: 'app-shell-header', render: (props) => <AppShellHeader {...props} /> },
  AppShellMain: { slot: 'app-shell-main', render: (props) => <AppShellMain {...props} /> },
});

const tall = <div style={{ height: 3000 }} />;

function show(props: AppShellProps, dir: 'ltr' | 'rtl' = 'ltr') {
  addStyles('body { margin: 0 }');
  onCleanup(() => scrollTo(0, 0));
  render(
    <Theme dir={dir} messages={{ skipToContent: 'Zum Inhalt' }}>
      <AppShell {...props} />
    </Theme>,
  );
}

const page = (
  <>
    <AppShellHeader>
      <button>Account</button>
    </AppShellHeader>
    <Sidebar>
      <SidebarBody>{tall}</SidebarBody>
    </Sidebar>
    <AppShellMain>
      <button>First</button>
      <Container />
      {tall}
    </AppShellMain>
  </>
);

test('it has landmarks, and a skip link that leaves the address alone', async () => {
  show({ children: page });
  for (const role of ['banner', 'navigation', 'main']) screen.getByRole(role);
  const link = screen.getByRole<HTMLAnchorElement>('link', { name: 'Zum Inhalt' });
  expect(link.hash).toBe(`#${screen.getByRole('main').id}`);
  expect(isOnTop(link)).toBe(false);
  const { href } = location;
  await userEvent.tab();
  expect(isOnTop(link)).toBe(true);
  await userEvent.keyboard('{Enter}{Tab}');
  expect(document.activeElement!.textContent).toBe('First');
  expect(location.href).toBe(href);
  expect(css(getSlot('container-root'), 'padding-left')).toBe('0px');
});

test.each(['page', 'main'] as const)('while the %s scrolls, the header and the sidebar stay', async (scroll) => {
  show({ scroll, children: page });
  const scroller = scroll === 'page' ? document.documentElement : screen.getByRole('main');
  scroller.scrollTop = 900;
  await settle();
  expect(scroller.scrollTop).toBe(900);
  const header = box(screen.getByRole('banner'));
  expect(header.top).toBe(0);
  expect(box(screen.getByRole('navigation'))).toMatchObject({ top: header.bottom, bottom: innerHeight });
  screen.getByText('First').focus();
  screen.getByText('First').scrollIntoView();
  expect(isOnTop(screen.getByText('First'))).toBe(true);
});

test.each(['ltr', 'rtl'] as const)('%s, sidebars stand in their order, beside the header or below it', (dir) => {
  const bar = (name: string, side?: 'inline-end') => <Sidebar aria-label={name} side={side} style={{ width: 100 }} />;
  const children = (
    <>
      {bar('Apps')}
      <AppShellHeader />
      {bar('Pages')}
      <AppShellMain />
      {bar('Outline', 'inline-end')}
      {bar('Tools', 'inline-end')}
    </>
  );
  show({ children }, dir);
  const start = (one: Element) => (dir === 'ltr' ? box(one).left : innerWidth - box(one).right);
  const header = screen.getByRole('banner');
  const { bottom } = box(header);
  expect(allSlots('sidebar-root').map((one) => [start(one), box(one).top])).toEqual([
    [0, 0],
    [100, bottom],
    [824, bottom],
    [924, bottom],
  ]);
  expect([start(header), box(header).width]).toEqual([100, 924]);
  expect([start(screen.getByRole('main')), box(screen.getByRole('main')).width]).toEqual([200, 624]);
});

test('with `bleed`, a scroll area takes the height that is left', () => {
  const children = (
    <AppShellMain bleed>
      <ScrollArea>{tall}</ScrollArea>
      <div style={{ flex: 'none', height: 68 }} />
    </AppShellMain>
  );
  show({ scroll: 'main', children });
  expect(box(getSlot('scroll-area-root'))).toMatchObject({ top: 0, left: 0, height: 700 });
});

test.each(['Basic', 'BelowHeader'])('%s fits 320px with 200%% text', async (name) => {
  await resize(320, 600);
  await setTextSize(200);
  await showStory(stories, name);
  const { scrollWidth, clientWidth } = document.documentElement;
  expect(scrollWidth).toBe(clientWidth);
  await userEvent.click(allSlots('sidebar-trigger')[0]);
  await settle();
  expect(box(screen.getByRole('navigation')).right).toBeLessThan(320);
  expect(isOnTop(screen.getByRole('link', { name: /Inbox/ }))).toBe(true);
});

test("its own messages replace the theme's", () => {
  render(<AppShell messages={{ skipToContent: 'Zum Inhalt' }} />);
  expect(getSlot('app-shell-skip-link').textContent).toBe('Zum Inhalt');
});
