import {
  AppShellMain,
  Card,
  CardBody,
  CardDescription,
  CardHeader,
  CardTitle,
  Grid,
  GridItem,
  PageHeader,
  PageHeaderActions,
  PageHeaderDescription,
  PageHeaderTitle,
  Toggle,
  ToggleGroup,
} from 'lacquer-ui';
import { AreaChart, BarChart, DonutChart } from 'lacquer-ui/chart';
import { useMemo, useState, type ReactNode } from 'react';
import { Providers, Screen } from '../shared/Screen.tsx';
import { useMinWidth } from '../shared/use-min-width.ts';
import { Cities } from './Cities.tsx';
import styles from './dashboard.module.css';
import { Figures } from './Figures.tsx';
import { periods, reportFor } from './report.ts';

const modes = [
  { key: 'driving', label: 'Driving' },
  { key: 'walking', label: 'Walking' },
  { key: 'cycling', label: 'Cycling' },
];

function Panel({
  title,
  summary,
  span,
  children,
}: {
  title: string;
  summary: string;
  span?: number;
  children: ReactNode;
}) {
  return (
    <GridItem span={span} render={<Card />}>
      <CardHeader>
        <CardTitle render={<h2 />}>{title}</CardTitle>
        <CardDescription>{summary}</CardDescription>
      </CardHeader>
      <CardBody render={<Grid />}>{children}</CardBody>
    </GridItem>
  );
}

export default function Dashboard() {
  const [days, setDays] = useState(30);
  const report = useMemo(() => reportFor(days), [days]);
  const hasRoom = useMinWidth('16rem');
  return (
    <Providers>
      <Screen page="dashboard">
        <AppShellMain>
          <PageHeader>
            <PageHeaderTitle>Overview</PageHeaderTitle>
            <PageHeaderDescription>
              The last {days} days, against the {days} before.
            </PageHeaderDescription>
            <PageHeaderActions>
              <ToggleGroup
                aria-label="Period"
                orientation={hasRoom ? 'horizontal' : 'vertical'}
                variant="outline"
                size="sm"
                value={[String(days)]}
                onValueChange={([next = days]) => setDays(Number(next))}
              >
                {periods.map((period) => (
                  <Toggle key={period} value={String(period)}>
                    {period} days
                  </Toggle>
                ))}
              </ToggleGroup>
            </PageHeaderActions>
          </PageHeader>
          <Grid columns={{ base: 1, lg: 3 }} className={styles.cards}>
            <GridItem span="full">
              <Figures figures={report.figures} />
            </GridItem>
            <Panel title="Routes by day" summary="Cycling is growing fastest." span={2}>
              <AreaChart
                aria-label="Routes by day"
                data={report.byDay}
                categoryKey="day"
                categoryLabel="Day"
                series={modes}
                stacked
              />
            </Panel>
            <Panel title="Platforms" summary="Where routes are planned.">
              <DonutChart
                aria-label="Routes by platform"
                data={report.byPlatform}
                categoryKey="name"
                categoryLabel="Platform"
                series={[{ key: 'count', label: 'Routes' }]}
                format={{ notation: 'compact' }}
              />
            </Panel>
            <Panel title="Top cities" summary="By the routes that start there." span={2}>
              <Cities cities={report.cities} />
            </Panel>
            <Panel title="Offline regions" summary="The six most downloaded.">
              <BarChart
                aria-label="Downloads by region"
                data={report.byRegion}
                categoryKey="name"
                categoryLabel="Region"
                series={[{ key: 'count', label: 'Downloads' }]}
                orientation="horizontal"
              />
            </Panel>
          </Grid>
        </AppShellMain>
      </Screen>
    </Providers>
  );
}
