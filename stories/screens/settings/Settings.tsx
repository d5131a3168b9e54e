import {
  AppShellMain,
  BellIcon,
  Container,
  Grid,
  PageHeader,
  PageHeaderDescription,
  PageHeaderTitle,
  Stack,
  Tabs,
  TabsList,
  TabsPanel,
  TabsTab,
} from 'lacquer-ui';
import { useState } from 'react';
import { LockIcon, UserIcon } from '../shared/icons.tsx';
import { Providers, Screen } from '../shared/Screen.tsx';
import { Notifications } from './Notifications.tsx';
import { Plan } from './Plan.tsx';
import { initialProfile, ProfileForm } from './ProfileForm.tsx';
import { Security } from './Security.tsx';

export default function Settings() {
  const [profile, setProfile] = useState(initialProfile);
  return (
    <Providers>
      <Screen page="settings">
        <AppShellMain>
          <Container render={<Stack gap={5} />}>
            <PageHeader>
              <PageHeaderTitle>Settings</PageHeaderTitle>
              <PageHeaderDescription>
                Your profile, what we tell you about, and where you are signed in.
              </PageHeaderDescription>
            </PageHeader>
            <Tabs defaultValue="profile">
              <TabsList aria-label="Settings">
                <TabsTab value="profile">
                  <UserIcon /> Profile
                </TabsTab>
                <TabsTab value="notifications">
                  <BellIcon /> Notifications
                </TabsTab>
                <TabsTab value="security">
                  <LockIcon /> Security
                </TabsTab>
              </TabsList>
              <Grid columns={{ base: 1, lg: '1fr 18rem' }} align="start">
                <TabsPanel value="profile" keepMounted>
                  <ProfileForm saved={profile} onSave={setProfile} />
                </TabsPanel>
                <TabsPanel value="notifications" keepMounted>
                  <Notifications email={profile.email} />
                </TabsPanel>
                <TabsPanel value="security" keepMounted>
                  <Security />
                </TabsPanel>
                <Plan profile={profile} />
              </Grid>
            </Tabs>
          </Container>
        </AppShellMain>
      </Screen>
    </Providers>
  );
}
