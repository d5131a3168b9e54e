import { Stack, Text } from 'lacquer-ui';

export default function Variants() {
  return (
    <Stack gap={2} style={{ width: '16rem', maxWidth: '100%' }}>
      <Text variant="muted">Edited two hours ago</Text>
      <Text variant="success">All checks passed</Text>
      <Text variant="warning">One check was skipped</Text>
      <Text variant="destructive">Two checks failed</Text>
      <Text truncate>quarterly-report-with-appendices-final-v3.pdf</Text>
    </Stack>
  );
}
