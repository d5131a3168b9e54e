import { Tabs, TabsList, TabsPanel, TabsTab } from 'lacquer-ui';

const months = ['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August'];

export default function Overflowing() {
  return (
    <Tabs defaultValue="June" style={{ width: '20rem', maxWidth: '100%' }}>
      <TabsList aria-label="Month">
        {months.map((month) => (
          <TabsTab key={month} value={month}>
            {month}
          </TabsTab>
        ))}
      </TabsList>
      {months.map((month) => (
        <TabsPanel key={month} value={month}>
          Invoices for {month}
        </TabsPanel>
      ))}
    </Tabs>
  );
}
