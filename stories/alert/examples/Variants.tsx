import { Alert, AlertDescription, AlertTitle, Stack } from 'lacquer-ui';

export default function Variants() {
  return (
    <Stack style={{ width: '30rem', maxWidth: '100%' }}>
      <Alert>Changes are saved as you type.</Alert>
      <Alert variant="info">
        <AlertTitle>Maintenance on Sunday</AlertTitle>
        <AlertDescription>Exports will pause from 02:00 to 03:00 UTC.</AlertDescription>
      </Alert>
      <Alert variant="success">Your domain is verified.</Alert>
      <Alert variant="warning">Your trial ends in three days.</Alert>
    </Stack>
  );
}
