import { Card, Stack, Stat, StatDescription, StatLabel, StatTrend, StatValue } from 'lacquer-ui';

export default function Basic() {
  return (
    <Stack direction="row" align="stretch" wrap style={{ width: '46rem', maxWidth: '100%' }}>
      <Card style={{ flex: '1 1 11rem' }}>
        <Stat>
          <StatLabel>Revenue</StatLabel>
          <StatValue>
            $48,210<StatTrend direction="up">12%</StatTrend>
          </StatValue>
          <StatDescription>Against last month</StatDescription>
        </Stat>
      </Card>
      <Card style={{ flex: '1 1 11rem' }}>
        <Stat>
          <StatLabel>First reply</StatLabel>
          <StatValue>
            14 min
            <StatTrend direction="down" variant="success">
              8%
            </StatTrend>
          </StatValue>
          <StatDescription>Median this week</StatDescription>
        </Stat>
      </Card>
      <Card style={{ flex: '1 1 11rem' }}>
        <Stat>
          <StatLabel>Open tickets</StatLabel>
          <StatValue>
            132<StatTrend direction="flat">0%</StatTrend>
          </StatValue>
          <StatDescription>Since Monday</StatDescription>
        </Stat>
      </Card>
    </Stack>
  );
}
