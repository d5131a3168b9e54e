import { Avatar, Badge, Card, Meter, MeterLabel, MeterValue, Separator, Stack, Text } from 'lacquer-ui';
import { Row } from '../shared/Row.tsx';
import type { Profile } from './ProfileForm.tsx';

export function Plan({ profile }: { profile: Profile }) {
  return (
    <Card render={<section aria-label="Your account" />}>
      <Row
        media={<Avatar name={profile.name} size="xl" />}
        title={profile.name}
        detail={`@${profile.username} · ${profile.zone}`}
      />
      <Separator />
      <Stack direction="row" justify="between" wrap>
        <Text weight="semibold">Team plan</Text>
        <Badge variant="success">Active</Badge>
      </Stack>
      <Meter value={14} max={20}>
        <MeterLabel>Seats</MeterLabel>
        <MeterValue>{(_text, seats) => <bdi>{seats} of 20</bdi>}</MeterValue>
      </Meter>
      <Meter value={86} variant="warning">
        <MeterLabel>Storage</MeterLabel>
        <MeterValue />
      </Meter>
    </Card>
  );
}
