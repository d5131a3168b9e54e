import { Tabs, TabsList, TabsPanel, TabsTab } from 'lacquer-ui';

export default function Line() {
  return (
    <Tabs defaultValue="overview" style={{ width: '24rem', maxWidth: '100%' }}>
      <TabsList aria-label="Project">
        <TabsTab value="overview">Overview</TabsTab>
        <TabsTab value="activity">Activity</TabsTab>
        <TabsTab value="billing" disabled>
          Billing
        </TabsTab>
      </TabsList>
      <TabsPanel value="overview">Atlas has 212 open issues.</TabsPanel>
      <TabsPanel value="activity">Nine issues were closed this week.</TabsPanel>
    </Tabs>
  );
}
