import {
  Avatar,
  Menu,
  MenuContent,
  MenuGroupLabel,
  MenuRadioGroup,
  MenuRadioItem,
  MenuTrigger,
  Sidebar,
  SidebarBody,
  SidebarFooter,
  SidebarGroup,
  SidebarGroupLabel,
  SidebarHeader,
  SidebarItem,
  SuccessIcon,
  Text,
} from 'lacquer-ui';
import { useState, type ReactNode } from 'react';
import { BagIcon, ChartIcon, FileIcon, InboxIcon, LayersIcon, SlidersIcon } from './icons.tsx';
import { me } from './people.ts';
import styles from './screen.module.css';

/** Each key is a screen's story. */
export const pages = {
  dashboard: { label: 'Overview', icon: <ChartIcon /> },
  inbox: { label: 'Inbox', icon: <InboxIcon /> },
  issues: { label: 'Issues', icon: <SuccessIcon /> },
  editor: { label: 'Notes', icon: <FileIcon /> },
  checkout: { label: 'Shop', icon: <BagIcon /> },
  settings: { label: 'Settings', icon: <SlidersIcon /> },
};

export type Page = keyof typeof pages;

/** An app would render its router's link. Here each page is a story. */
export const linkTo = (page: Page) => ({ href: `./?path=/story/screens-${page}--${page}`, target: '_top' });

function UserMenu() {
  const [status, setStatus] = useState('Available');
  return (
    <Menu>
      <MenuTrigger render={<SidebarItem icon={<Avatar name={me} size="xs" />} />}>{me}</MenuTrigger>
      <MenuContent side="top">
        <MenuRadioGroup value={status} onValueChange={setStatus}>
          <MenuGroupLabel>Your status</MenuGroupLabel>
          {['Available', 'Busy', 'Away'].map((name) => (
            <MenuRadioItem key={name} value={name} closeOnClick>
              {name}
            </MenuRadioItem>
          ))}
        </MenuRadioGroup>
      </MenuContent>
    </Menu>
  );
}

export function Navigation({ page, defaultOpen, children }: { page: Page; defaultOpen: boolean; children: ReactNode }) {
  const item = (to: Page) => (
    <SidebarItem key={to} {...linkTo(to)} icon={pages[to].icon} active={to === page}>
      {pages[to].label}
    </SidebarItem>
  );
  const mark = (
    <Avatar size="xs" className={styles.mark}>
      <LayersIcon width="62%" height="62%" />
    </Avatar>
  );
  return (
    <Sidebar aria-label="Atlas" defaultOpen={defaultOpen}>
      <SidebarHeader>
        <SidebarItem {...linkTo('dashboard')} icon={mark}>
          <Text render={<span />} weight="semibold">
            Atlas
          </Text>
        </SidebarItem>
      </SidebarHeader>
      <SidebarBody>
        <SidebarGroup>
          <SidebarGroupLabel>Maps team</SidebarGroupLabel>
          {(Object.keys(pages) as Page[]).filter((to) => to !== 'settings').map(item)}
        </SidebarGroup>
        {children}
      </SidebarBody>
      <SidebarFooter>
        {item('settings')}
        <UserMenu />
      </SidebarFooter>
    </Sidebar>
  );
}
