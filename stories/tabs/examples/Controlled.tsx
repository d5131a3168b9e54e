import { Tabs, TabsList, TabsPanel, TabsTab } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [tab, setTab] = useState('open');
  return (
    <Tabs value={tab} onValueChange={setTab} style={{ width: '18rem', maxWidth: '100%' }}>
      <TabsList aria-label="Issues">
        <TabsTab value="open">Open</TabsTab>
        <TabsTab value="closed">Closed</TabsTab>
      </TabsList>
      <TabsPanel value="open">Four issues are open.</TabsPanel>
      <TabsPanel value="closed">Nine issues are closed.</TabsPanel>
    </Tabs>
  );
}
