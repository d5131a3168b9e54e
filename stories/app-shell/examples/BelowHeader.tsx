import {
  AppShell,
  AppShellHeader,
  AppShellMain,
  BellIcon,
  CalendarIcon,
  Sidebar,
  SidebarBody,
  SidebarGroupLabel,
  SidebarItem,
  SidebarTrigger,
  Text,
} from 'lacquer-ui';

export default function BelowHeader() {
  return (
    <AppShell scroll="main" style={{ height: '20rem' }}>
      <AppShellHeader>
        <SidebarTrigger />
        <Text weight="semibold">Northwind</Text>
        <SidebarTrigger sidebar="outline" style={{ marginInlineStart: 'auto' }}>
          Outline
        </SidebarTrigger>
      </AppShellHeader>
      <Sidebar defaultOpen={false}>
        <SidebarBody>
          <SidebarItem href="#inbox" icon={<BellIcon />}>
            Inbox
          </SidebarItem>
          <SidebarItem href="#meetings" icon={<CalendarIcon />} active>
            Meetings
          </SidebarItem>
        </SidebarBody>
      </Sidebar>
      <AppShellMain>
        <Text>Notes from the weekly planning meeting.</Text>
      </AppShellMain>
      <Sidebar id="outline" aria-label="Outline" side="inline-end" collapse="hidden">
        <SidebarBody>
          <SidebarGroupLabel>On this page</SidebarGroupLabel>
          <SidebarItem href="#agenda">Agenda</SidebarItem>
          <SidebarItem href="#decisions">Decisions</SidebarItem>
        </SidebarBody>
      </Sidebar>
    </AppShell>
  );
}
