import {
  AppShell,
  AppShellHeader,
  AppShellMain,
  BellIcon,
  Sidebar,
  SidebarBody,
  SidebarItem,
  SidebarTrigger,
} from 'lacquer-ui';
import Link from 'next/link';
import Reports from '../../Reports';

export default function Page() {
  return (
    <AppShell>
      <Sidebar>
        <SidebarBody>
          <SidebarItem render={<Link href="/shell" prefetch={false} />} icon={<BellIcon />} active>
            Reports
          </SidebarItem>
        </SidebarBody>
      </Sidebar>
      <AppShellHeader>
        <SidebarTrigger />
      </AppShellHeader>
      <AppShellMain>
        <Reports />
      </AppShellMain>
    </AppShell>
  );
}
