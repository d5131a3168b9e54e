import { render, screen } from '@testing-library/react';
import {
  AppShell,
  AppShellHeader,
  AppShellMain,
  BellIcon,
  Dialog,
  DialogContent,
  DialogTrigger,
  Menu,
  MenuContent,
  MenuLinkItem,
  MenuTrigger,
  Sidebar,
  SidebarBody,
  SidebarFooter,
  SidebarGroup,
  SidebarGroupLabel,
  SidebarHeader,
  SidebarItem,
  SidebarSubmenu,
  SidebarTrigger,
  Stack,
  Theme,
  useSidebar,
  type SidebarProps,
} from 'lacquer-ui';
import { Profiler, type ReactElement } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { MemoryRouter, NavLink } from 'react-router';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/sidebar/Sidebar.stories.tsx';
import {
  addContainer,
  allSlots,
  box,
  cleanup,
  css,
  describeConformance,
  describeStories,
  expectAccessible,
  findSlot,
  getSlot,
  isOnTop,
  onCleanup,
  querySlot,
  resize,
  settle,
  takeWarnings,
} from '../support/index.ts';
import { checkedSlots } from '../support/conformance.tsx';

const inside = (part: ReactElement) => <Sidebar>{part}</Sidebar>;
const marks = { icon: <BellIcon />, badge: 3 };

// These show only in a narrow window or a rail, and are tested below.
checkedSlots.add('sidebar-drawer').add('sidebar-submenu-popup');

describeStories('sidebar', stories);
describeConformance('sidebar', {
  Sidebar: { slot: 'sidebar-root', render: (props) => <Sidebar {...props} /> },
  SidebarTrigger: { slot: 'sidebar-trigger', render: (props) => inside(<SidebarTrigger {...props} />) },
  SidebarHeader: { slot: 'sidebar-header', render: (props) => inside(<SidebarHeader {...props} />) },
  SidebarBody: { slot: 'sidebar-body', render: (props) => inside(<SidebarBody {...props} />) },
  SidebarFooter: { slot: 'sidebar-footer', render: (props) => inside(<SidebarFooter {...props} />) },
  SidebarGroup: { slot: 'sidebar-group', render: (props) => inside(<SidebarGroup {...props} />) },
  SidebarGroupLabel: { slot: 'sidebar-group-label', render: (props) => inside(<SidebarGroupLabel {...props} />) },
  SidebarItem: {
    slot: 'sidebar-item',
    slots: ['row', 'icon', 'label', 'badge', 'action'],
    render: (props) => inside(<SidebarItem href="#" {...marks} action={<i />} children="Inbox" {...props} />),
  },
  SidebarSubmenu: {
    slot: 'sidebar-submenu',
    slots: [
      ['trigger', 'sidebar-submenu-trigger'],
      ['panel', 'sidebar-submenu-panel'],
    ],
    render: (props) => inside(<SidebarSubmenu label="Projects" defaultOpen {...marks} {...props} />),
  },
});

function App({ children, ...props }: SidebarProps) {
  return (
    <MemoryRouter>
      <AppShell scroll="main" style={{ height: 400 }}>
        <Sidebar {...props}>
          <SidebarBody>
            {children ?? (
              <SidebarGroup>
                <SidebarGroupLabel>Work</SidebarGroupLabel>
                <SidebarItem render={<NavLink to="/inbox" />} {...marks} action={<button>Mute</button>}>
                  Inbox
                </SidebarItem>
                <SidebarSubmenu label="Projects" classNames={{ popup: 'mine' }}>
                  <SidebarItem render={<NavLink to="/atlas" />}>Atlas</SidebarItem>
                  <SidebarSubmenu label="Archive">
                    <SidebarItem render={<NavLink to="/comet" />}>Comet</SidebarItem>
                  </SidebarSubmenu>
                </SidebarSubmenu>
              </SidebarGroup>
            )}
          </SidebarBody>
        </Sidebar>
        <AppShellHeader>
          <SidebarTrigger />
        </AppShellHeader>
        <AppShellMain>
          <input aria-label="Title" />
          <div contentEditable role="textbox" aria-label="Notes" />
        </AppShellMain>
      </AppShell>
    </MemoryRouter>
  );
}

const trigger = () => getSlot('sidebar-trigger');
const named = (role: string, name: string | RegExp) => screen.getByRole(role, { name });
const widths = () => allSlots('sidebar-root').map((one) => box(one).width);
const hotkey = () => userEvent.keyboard('{Control>}b{/Control}');

async function click(element: Element, options?: object) {
  await userEvent.click(element, options);
  await settle();
}

describe('collapsed to icons', () => {
  test('items and groups keep their names, icons stay put, and an item has a hint', async () => {
    render(<App />);
    const icon = box(getSlot('sidebar-icon'));
    await click(trigger());
    expect([widths(), trigger().ariaExpanded]).toEqual([[49], 'false']);
    expect(box(getSlot('sidebar-icon')).x).toBe(icon.x);
    named('group', 'Work');
    expect(screen.queryByRole('button', { name: 'Mute' })).toBeNull();
    expect(allSlots('sidebar-icon')[1].textContent).toBe('P');

    const inbox = named('link', /^Inbox ?3$/);
    expect(inbox.getAttribute('aria-describedby')).toBeNull();
    await userEvent.hover(inbox);
    const hint = await findSlot('tooltip-popup');
    expect(hint.textContent).toBe('Inbox');
    expect(box(hint).left).toBeGreaterThan(box(inbox).right);
    await expectAccessible();
  });

  test('a submenu opens as a menu, nested too, and then stands for its active item', async () => {
    render(<App defaultOpen={false} />);
    const projects = named('button', 'Projects');
    projects.focus();
    await userEvent.keyboard('{Enter}');
    expect((await findSlot('sidebar-submenu-popup')).classList).toContain('mine');
    await expectAccessible();
    await userEvent.keyboard('{ArrowDown}{ArrowRight}');
    await expect.poll(() => document.activeElement!.textContent).toBe('Comet');
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => querySlot('sidebar-submenu-popup')).toBeNull();
    expect(document.activeElement).toBe(projects);
    await expect.poll(() => css(projects, 'font-weight')).toBe('500');
    await click(trigger());
    expect(named('link', 'Comet').ariaCurrent).toBe('page');
  });

  test('focus moves from what is hidden to the item that stands for it', async () => {
    render(<App hotkey="ctrl+b" />);
    await click(named('button', 'Projects'));
    named('link', 'Atlas').focus();
    await hotkey();
    expect(document.activeElement).toBe(named('button', 'Projects'));
    await hotkey();
    expect(document.activeElement).toBe(named('button', 'Projects'));
    expect(document.activeElement!.ariaExpanded).toBe('true');
  });
});

test('out of sight, nothing in it takes focus, and focus goes to the trigger', async () => {
  render(<App collapse="hidden" hotkey="ctrl+b" />);
  named('link', /Inbox/).focus();
  await hotkey();
  expect(document.activeElement).toBe(trigger());
  await userEvent.tab({ shift: true });
  expect(document.activeElement!.textContent).toBe('Skip to content');
  await settle();
  expect(widths()).toEqual([0]);
});

describe('in a narrow window', () => {
  test('it is a drawer, which closes when a link is followed and leaves the wide state alone', async () => {
    const onOpenChange = vi.fn();
    await resize(400, 700);
    render(<App defaultOpen={false} onOpenChange={onOpenChange} className="mine" classNames={{ drawer: 'outer' }} />);
    expect(screen.queryByRole('navigation')).toBeNull();
    await click(trigger());
    expect(named('dialog', 'Sidebar').classList).toContain('outer');
    expect(box(document.querySelector('.mine')!)).toMatchObject({ left: 0, width: 256, height: 700 });
    await expectAccessible();
    await click(named('button', 'Projects'));
    await click(named('link', 'Atlas'));
    await expect.poll(() => screen.queryByRole('dialog')).toBeNull();
    expect(document.activeElement).toBe(trigger());

    await click(trigger());
    await click(named('button', 'Close'));
    await expect.poll(() => trigger().ariaExpanded).toBe('false');
    await click(trigger());
    await resize(1024, 700);
    await expect.poll(widths).toEqual([49]);
    expect(isOnTop(trigger())).toBe(true);
    await resize(400, 700);
    await expect.poll(() => trigger().ariaHasPopup).toBe('dialog');
    expect(trigger().ariaExpanded).toBe('false');
    expect(onOpenChange).not.toHaveBeenCalled();
  });

  test('a button closes it only as a destination, or through useSidebar', async () => {
    function Done() {
      const { setOpen, isDrawer } = useSidebar();
      return isDrawer && <SidebarItem onClick={() => setOpen(false)}>Done</SidebarItem>;
    }
    const onChange = vi.fn();
    await resize(400, 700);
    render(
      <App drawerOpen onDrawerOpenChange={onChange}>
        <SidebarItem>Search</SidebarItem>
        <SidebarItem active={false}>Drafts</SidebarItem>
        <SidebarItem href="#help" target="_blank" onClick={(event) => event.preventDefault()}>
          Help
        </SidebarItem>
        <Done />
      </App>,
    );
    await findSlot('sidebar-drawer');
    const calls: number[] = [];
    for (const name of ['Search', 'Help', 'Drafts', 'Done']) {
      await click(screen.getByText(name));
      calls.push(onChange.mock.calls.length);
    }
    expect(calls).toEqual([0, 0, 1, 2]);
  });

  test("an item opens a menu, whose link closes the drawer, and the drawer's owner hears when the window widens", async () => {
    const onChange = vi.fn();
    await resize(400, 700);
    render(
      <App onDrawerOpenChange={onChange}>
        <Menu>
          <MenuTrigger render={<SidebarItem {...marks} />}>Account</MenuTrigger>
          <MenuContent>
            <MenuLinkItem render={<NavLink to="/profile" />}>Profile</MenuLinkItem>
          </MenuContent>
        </Menu>
      </App>,
    );
    await click(trigger());
    await click(named('button', /Account/));
    await click(await screen.findByRole('menuitem'));
    await click(trigger());
    await resize(1024, 700);
    await expect.poll(() => onChange.mock.calls.flat()).toEqual([true, false, true, false]);
  });

  test('`hiddenFrom` shows a trigger only there, and `base` is never a drawer', async () => {
    render(
      <>
        <Sidebar breakpoint="base" />
        <SidebarTrigger hiddenFrom="md" />
      </>,
    );
    expect(trigger().checkVisibility()).toBe(false);
    await resize(400, 700);
    expect([trigger().checkVisibility(), widths()]).toEqual([true, [256]]);
  });
});

describe("a server's HTML", () => {
  test.each([
    [1024, {}, 256],
    [1024, { defaultOpen: false }, 49],
    [1024, { defaultOpen: false, collapse: 'hidden' }, 0],
    [767, {}, 0],
    [767, { defaultOpen: false }, 0],
    [1000, { breakpoint: 'lg' }, 0],
  ] as const)('is right at %ipx with %j, and hydration moves nothing', async (width, props, expected) => {
    await resize(width, 700);
    const ui = <App {...props} />;
    const container = addContainer();
    container.innerHTML = renderToString(ui);
    const room = () => box(getSlot('app-shell-main')).left - box(container).left;
    expect(room()).toBe(expected);
    expect(getSlot('sidebar-item').checkVisibility({ visibilityProperty: true })).toBe(expected > 0);

    const moved = vi.fn();
    getSlot('sidebar-root').addEventListener('transitionrun', moved);
    const root = hydrateRoot(container, ui);
    onCleanup(() => root.unmount());
    await expect.poll(() => trigger().ariaExpanded).toBe(String(expected === 256));
    await settle();
    expect(room()).toBe(expected);
    expect(moved).not.toHaveBeenCalled();
  });

  test('has the submenu of the active item open', () => {
    addContainer().innerHTML = renderToString(
      <App>
        <SidebarSubmenu label="Projects">{[<SidebarItem key="a" active children="Atlas" />]}</SidebarSubmenu>
      </App>,
    );
    expect(isOnTop(screen.getByText('Atlas'))).toBe(true);
  });
});

test('a cookie keeps the state, and the first render has it', async () => {
  onCleanup(() => void (document.cookie = 'rail=; path=/; max-age=0'));
  const { unmount } = render(<App cookieName="rail" />);
  await click(trigger());
  expect(document.cookie).toContain('rail=false');
  unmount();
  render(<App cookieName="rail" />);
  expect(widths()).toEqual([49]);
});

test('a controlled one waits for its owner', async () => {
  const onOpenChange = vi.fn();
  render(<App open onOpenChange={onOpenChange} />);
  await click(trigger());
  expect([onOpenChange.mock.calls, widths()]).toEqual([[[false]], [256]]);
});

test('each trigger toggles its own sidebar, and renders nothing of the page', async () => {
  const onRender = vi.fn();
  function Content() {
    onRender(useSidebar());
    return null;
  }
  render(
    <AppShell>
      <AppShellHeader>
        <SidebarTrigger />
        <SidebarTrigger sidebar="second" />
      </AppShellHeader>
      <Sidebar aria-label="First" />
      <AppShellMain>
        <Profiler id="page" onRender={onRender}>
          <Content />
        </Profiler>
        <Stack direction="row">
          <Sidebar aria-label="Inner" />
          <SidebarTrigger />
        </Stack>
      </AppShellMain>
      <Sidebar id="second" aria-label="Second" side="inline-end" />
    </AppShell>,
  );
  onRender.mockClear();
  const seen: number[][] = [];
  for (const one of allSlots('sidebar-trigger')) {
    await click(one);
    seen.push(widths());
  }
  expect(seen).toEqual([
    [49, 256, 256],
    [49, 256, 49],
    [49, 49, 49],
  ]);
  expect(onRender).not.toHaveBeenCalled();
});

test('a trigger with no sidebar says so', async () => {
  render(<SidebarTrigger sidebar="missing" />);
  await click(trigger());
  expect(takeWarnings().join()).toContain('no Sidebar with the id "missing"');
});

test.each([
  ['ltr', 'inline-end', 'right', 400],
  ['rtl', 'inline-start', 'right', 400],
  ['rtl', 'inline-end', 'left', 0],
] as const)('in a dialog, %s at %s, it collapses and is a drawer from the %s', async (dir, side, edge, at) => {
  render(
    <Theme dir={dir} messages={{ sidebar: 'Seiten', toggleSidebar: 'Umschalten' }}>
      <Sidebar aria-label="Page" breakpoint="base" hotkey="ctrl+b" />
      <Dialog>
        <DialogTrigger />
        <DialogContent aria-label="Settings">
          <Stack direction="row">
            <SidebarTrigger />
            <Sidebar side={side} />
          </Stack>
        </DialogContent>
      </Dialog>
    </Theme>,
  );
  await click(getSlot('dialog-trigger'));
  await click(named('button', 'Umschalten'));
  await hotkey();
  await settle();
  expect(widths()).toEqual([256, 49]);
  await resize(400, 700);
  await click(trigger());
  expect(box(named('navigation', 'Seiten'))[edge]).toBe(at);
  expect(isOnTop(named('navigation', 'Seiten'))).toBe(true);
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => document.activeElement).toBe(trigger());
  named('dialog', 'Settings');
});

test('the hotkey is opt-in, and leaves text editors alone', async () => {
  const { rerender } = render(<App />);
  trigger().focus();
  await hotkey();
  expect(trigger().ariaExpanded).toBe('true');
  rerender(<App hotkey="ctrl+b" />);
  for (const editor of screen.getAllByRole('textbox')) {
    editor.focus();
    await hotkey();
    expect(trigger().ariaExpanded).toBe('true');
  }
  trigger().focus();
  await hotkey();
  expect(trigger().ariaExpanded).toBe('false');
});

describe('scrolling', () => {
  const rows = (active?: number) =>
    Array.from({ length: 30 }, (_, at) => <SidebarItem key={at} active={at === active}>{`Row ${at}`}</SidebarItem>);
  const long = (active?: number, props?: SidebarProps) => (
    <App {...props}>
      <SidebarItem>Home</SidebarItem>
      <SidebarSubmenu label="All">{rows(active)}</SidebarSubmenu>
    </App>
  );
  const body = () => getSlot('sidebar-body');
  const isInView = (row: number) => isOnTop(screen.getByText(`Row ${row}`));

  async function scrollBody(top: number) {
    await settle();
    body().scrollTop = top;
    await settle();
  }

  test('an item that becomes active is shown, in a closed submenu too, and the page stays', async () => {
    const { rerender, container } = render(long());
    container.style.paddingBottom = '2000px';
    for (const row of [28, 2]) {
      rerender(long(row));
      await expect.poll(() => isInView(row)).toBe(true);
    }
    expect(scrollY).toBe(0);
  });

  test.each(['icons', 'hidden'] as const)('the position outlives a render, and collapsing to %s', async (collapse) => {
    const { rerender } = render(long(28, { collapse }));
    await settle();
    expect(isInView(28)).toBe(true);
    await scrollBody(120);
    rerender(long(28, { collapse }));
    await click(trigger());
    await click(trigger());
    expect(body().scrollTop).toBe(120);
  });

  test('the position outlives the drawer, and with an id a remount', async () => {
    await resize(400, 400);
    render(long(28, { id: 'kept' }));
    await click(trigger());
    expect(isInView(28)).toBe(true);
    await scrollBody(120);
    await click(named('button', 'Close'));
    await click(trigger());
    expect(body().scrollTop).toBe(120);
    await cleanup();
    render(long(28, { id: 'kept' }));
    await settle();
    expect(body().scrollTop).toBe(120);
  });
});

test('a disabled item goes nowhere, and a label that is cut off has a hint', async () => {
  const onClick = vi.fn();
  const label = 'A long name '.repeat(9).trim();
  render(
    <App>
      <SidebarItem disabled render={<NavLink to="/billing" />} onClick={onClick} badge={0}>
        {label}
      </SidebarItem>
    </App>,
  );
  const item = named('link', /A long name ?0$/);
  await userEvent.keyboard('{Tab}{Tab}');
  expect((await findSlot('tooltip-popup')).textContent).toBe(label);
  await userEvent.keyboard('{Enter}');
  expect([document.activeElement, item.ariaDisabled, item.ariaCurrent]).toEqual([item, 'true', null]);
  expect(onClick).not.toHaveBeenCalled();
});

// Orca reads a link's text and not its computed name, so the space must be one that the browser lays out.
test('a space parts the label from the badge, and takes no room', () => {
  render(inside(<SidebarItem href="#" badge={12} children="Inbox" />));
  expect(named('link', 'Inbox 12').textContent).toBe('Inbox 12');
  const space = document.createRange();
  space.setStartAfter(getSlot('sidebar-label'));
  space.setEndBefore(getSlot('sidebar-badge'));
  expect(space.getBoundingClientRect().width).toBeGreaterThan(0);
  const gap = box(getSlot('sidebar-badge')).left - box(getSlot('sidebar-label')).right;
  expect(gap).toBeCloseTo(parseFloat(css(getSlot('sidebar-item'), 'column-gap')));
});
