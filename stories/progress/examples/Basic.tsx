import { Progress, ProgressLabel, ProgressValue, Stack } from 'lacquer-ui';

export default function Basic() {
  return (
    <Stack gap={6} style={{ width: '20rem', maxWidth: '100%' }}>
      <Progress value={64}>
        <ProgressLabel>Uploading photos</ProgressLabel>
        <ProgressValue />
      </Progress>
      <Progress aria-label="Backup" value={100} variant="success" />
      <Progress aria-label="Preparing the export" />
    </Stack>
  );
}
