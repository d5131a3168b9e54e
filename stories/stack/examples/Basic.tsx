import { Badge, Button, Heading, Stack, Text } from 'lacquer-ui';

export default function Basic() {
  return (
    <Stack gap={4} style={{ width: '24rem', maxWidth: '100%' }}>
      <Stack direction="row" justify="between">
        <Heading>Members</Heading>
        <Badge>14 of 20</Badge>
      </Stack>
      <Text variant="muted">Members can see every project in this workspace.</Text>
      <Stack direction="row" gap={2} wrap>
        <Button>Invite</Button>
        <Button variant="outline">Export list</Button>
      </Stack>
    </Stack>
  );
}
