import {
  AppShell,
  AppShellHeader,
  AppShellMain,
  BellIcon,
  Button,
  CalendarIcon,
  Card,
  CardTitle,
  Grid,
  MapIcon,
  PageHeader,
  PageHeaderActions,
  PageHeaderDescription,
  PageHeaderTitle,
  Sidebar,
  SidebarBody,
  SidebarItem,
  SidebarTrigger,
  Text,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <AppShell>
      <Sidebar>
        <SidebarBody>
          <SidebarItem href="#inbox" icon={<BellIcon />} badge={12}>
            Inbox
          </SidebarItem>
          <SidebarItem href="#projects" icon={<MapIcon />} active>
            Projects
          </SidebarItem>
          <SidebarItem href="#calendar" icon={<CalendarIcon />}>
            Calendar
          </SidebarItem>
        </SidebarBody>
      </Sidebar>
      <AppShellHeader>
        <SidebarTrigger />
        <Text weight="semibold">Northwind</Text>
      </AppShellHeader>
      <AppShellMain>
        <PageHeader>
          <PageHeaderTitle>Projects</PageHeaderTitle>
          <PageHeaderDescription>What your team is working on.</PageHeaderDescription>
          <PageHeaderActions>
            <Button>New project</Button>
          </PageHeaderActions>
        </PageHeader>
        <Grid minColumnWidth="12rem">
          {['Atlas', 'Borealis', 'Cascade'].map((name) => (
            <Card key={name}>
              <CardTitle render={<h2 />}>{name}</CardTitle>
            </Card>
          ))}
        </Grid>
      </AppShellMain>
    </AppShell>
  );
}
