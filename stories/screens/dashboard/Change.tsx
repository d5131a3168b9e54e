import { StatTrend } from 'lacquer-ui';

const percent = new Intl.NumberFormat('en', { style: 'percent', minimumFractionDigits: 1, signDisplay: 'never' })
  .format;

export function Change({ by, lessIsBetter = false }: { by: number; lessIsBetter?: boolean }) {
  const isDown = by < 0;
  return (
    <StatTrend direction={isDown ? 'down' : 'up'} variant={isDown === lessIsBetter ? 'success' : 'destructive'}>
      {percent(by)}
    </StatTrend>
  );
}
