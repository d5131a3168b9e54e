import { Meter, MeterLabel, MeterValue, Stack } from 'lacquer-ui';

export default function Basic() {
  return (
    <Stack gap={6} style={{ width: '20rem', maxWidth: '100%' }}>
      <Meter value={14} max={20}>
        <MeterLabel>Seats</MeterLabel>
        <MeterValue>{(_text, seats) => `${seats} of 20`}</MeterValue>
      </Meter>
      <Meter value={92} variant="warning">
        <MeterLabel>Storage</MeterLabel>
        <MeterValue />
      </Meter>
    </Stack>
  );
}
