'use client';
import { Button, CopyButton, RelativeTime, Sparkline, Stack, Theme } from 'lacquer-ui';
import { BarChart, DonutChart, LineChart } from 'lacquer-ui/chart';
import { DataTable, facetFilter } from 'lacquer-ui/data-table';
import { Resizable, ResizableHandle, ResizablePanel } from 'lacquer-ui/resizable';
import { Tree } from 'lacquer-ui/tree';
import { useState } from 'react';

interface Sale {
  id: number;
  city: string | null;
  total: number | null;
}

const cities = ['Zürich', '東京', 'Århus', null, 'القاهرة'];
const sale = (id: number): Sale => ({ id, city: cities[id % 5], total: id % 7 === 3 ? null : (id * 37) % 1000 });

/** Every family on an optional peer, with a server's data: none at first, then huge, with gaps, in several scripts. */
export default function Reports() {
  const [sales, setSales] = useState<Sale[] | null>(null);
  const few = sales?.slice(0, 5);
  return (
    <Theme locale="de-DE">
      <Stack>
        <Button onClick={() => setSales(Array.from({ length: 20_000 }, (_, id) => sale(id)))}>Load</Button>
        <DataTable
          aria-label="Sales"
          data={sales}
          columns={[
            { accessorKey: 'id', header: 'Number' },
            { accessorKey: 'city', header: 'City', filterFn: facetFilter() },
            { accessorKey: 'total', header: 'Total' },
          ]}
        />
        <Resizable>
          <ResizablePanel defaultSize="30%">
            <Tree
              aria-label="Receipts"
              virtualized
              items={sales?.map(({ id, city }) => ({ value: id, label: city ?? 'Unknown' }))}
            />
          </ResizablePanel>
          <ResizableHandle />
          <ResizablePanel>
            <LineChart aria-label="Line" data={few} categoryKey="city" series={['total']} />
          </ResizablePanel>
        </Resizable>
        <BarChart aria-label="Bars" data={few} categoryKey="city" series={['total']} />
        <DonutChart aria-label="Shares" data={few} categoryKey="city" series={['total']} />
        <Sparkline aria-label="Trend" data={few?.map(({ total }) => total)} />
        <RelativeTime value="2020-03-07T10:00:00Z" />
        <CopyButton value="ATL-142" />
      </Stack>
    </Theme>
  );
}
