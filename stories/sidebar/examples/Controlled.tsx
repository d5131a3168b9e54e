import {
  BellIcon,
  CalendarIcon,
  Card,
  MapIcon,
  Sidebar,
  SidebarBody,
  SidebarItem,
  SidebarSubmenu,
  SidebarTrigger,
} from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [open, setOpen] = useState(false);
  const [view, setView] = useState('Calendar');
  const item = (name: string) => ({ active: view === name, onClick: () => setView(name), children: name });

  return (
    <Card style={{ flexDirection: 'row', gap: 0, width: '100%', height: '14rem', padding: 0, overflow: 'hidden' }}>
      <Sidebar aria-label="Views" breakpoint="base" open={open} onOpenChange={setOpen} style={{ maxWidth: '70%' }}>
        <SidebarBody>
          <SidebarItem icon={<BellIcon />} badge={3} {...item('Inbox')} />
          <SidebarItem icon={<CalendarIcon />} {...item('Calendar')} />
          <SidebarSubmenu label="Projects" icon={<MapIcon />}>
            <SidebarItem {...item('Atlas')} />
            <SidebarItem {...item('Borealis')} />
          </SidebarSubmenu>
        </SidebarBody>
      </Sidebar>
      <SidebarTrigger style={{ alignSelf: 'start', margin: 'var(--spacing-2)' }} />
    </Card>
  );
}
