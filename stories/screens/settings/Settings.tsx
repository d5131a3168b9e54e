import { Avatar, BellIcon, Tabs, TabsList, TabsPanel, TabsTab } from 'lacquer-ui';
import { useState } from 'react';
import { LockIcon, UserIcon } from '../shared/icons.tsx';
import { AppBar } from '../shared/AppBar.tsx';
import { Page } from '../shared/Page.tsx';
import { Screen } from '../shared/Screen.tsx';
import { Notifications } from './Notifications.tsx';
import { Plan } from './Plan.tsx';
import { initialProfile, ProfileForm } from './ProfileForm.tsx';
import { Security } from './Security.tsx';
import styles from './settings.module.css';

export default function Settings() {
  const [profile, setProfile] = useState(initialProfile);
  return (
    <Screen>
      <AppBar place="Account">
        <Avatar name={profile.name} size="sm" />
      </AppBar>
      <Page title="Settings" summary="Your profile, what we tell you about, and where you are signed in.">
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
          <div className={styles.layout}>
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
          </div>
        </Tabs>
      </Page>
    </Screen>
  );
}
