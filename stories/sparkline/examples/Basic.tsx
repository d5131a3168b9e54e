import { Sparkline, Stack } from 'lacquer-ui';

export default function Basic() {
  return (
    <Stack direction="row" gap={6} wrap>
      <Sparkline aria-label="Visits rose from 12 to 31" data={[12, 16, 14, 21, 19, 26, 24, 31]} />
      <Sparkline aria-label="Sales doubled" data={[20, 24, 22, 30, 28, 27, 36, 41]} variant="success" withArea />
      <Sparkline aria-label="Uptime fell" data={[99, 98, 99, null, 96, 97, 94, 93]} variant="destructive" />
    </Stack>
  );
}
