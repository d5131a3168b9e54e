import { Button, Stack } from 'lacquer-ui';

export default function ByWidth() {
  return (
    <Stack
      direction={{ base: 'column', sm: 'row' }}
      gap={{ base: 2, sm: 3 }}
      justify="center"
      style={{ width: '100%' }}
    >
      <Button>Start a trial</Button>
      <Button variant="outline">Talk to sales</Button>
    </Stack>
  );
}
