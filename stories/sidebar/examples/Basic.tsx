import {
  Avatar,
  BellIcon,
  Button,
  CalendarIcon,
  Card,
  MapIcon,
  PlusIcon,
  SearchIcon,
  Sidebar,
  SidebarBody,
  SidebarFooter,
  SidebarGroup,
  SidebarGroupLabel,
  SidebarHeader,
  SidebarItem,
  SidebarSubmenu,
  SidebarTrigger,
  SuccessIcon,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <Card style={{ flexDirection: 'row', gap: 0, width: '100%', height: '26rem', padding: 0, overflow: 'hidden' }}>
      <Sidebar aria-label="Workspace" hotkey="mod+b">
        <SidebarHeader>
          <SidebarItem icon={<SearchIcon />}>Search</SidebarItem>
        </SidebarHeader>
        <SidebarBody>
          <SidebarGroup>
            <SidebarItem href="#inbox" icon={<BellIcon />} badge={12}>
              Inbox
            </SidebarItem>
            <SidebarItem href="#calendar" icon={<CalendarIcon />}>
              Calendar
            </SidebarItem>
          </SidebarGroup>
          <SidebarGroup>
            <SidebarGroupLabel>Planning</SidebarGroupLabel>
            <SidebarSubmenu label="Projects" icon={<MapIcon />}>
              <SidebarItem href="#atlas" active>
                Atlas
              </SidebarItem>
              <SidebarItem href="#borealis">Borealis</SidebarItem>
            </SidebarSubmenu>
            <SidebarItem
              href="#tasks"
              icon={<SuccessIcon />}
              action={
                <Button variant="ghost" size="icon-sm" aria-label="New task">
                  <PlusIcon />
                </Button>
              }
            >
              Tasks
            </SidebarItem>
          </SidebarGroup>
        </SidebarBody>
        <SidebarFooter>
          <SidebarItem href="#profile" icon={<Avatar size="xs" name="Ada Okafor" />}>
            Ada Okafor
          </SidebarItem>
        </SidebarFooter>
      </Sidebar>
      <SidebarTrigger style={{ alignSelf: 'start', margin: 'var(--spacing-2)' }} />
    </Card>
  );
}
