import { RelativeTime, Stack, Text } from 'lacquer-ui';

const now = Date.now();
const minute = 60_000;
const day = 24 * 60 * minute;

export default function Basic() {
  return (
    <Stack gap={1}>
      <Text>
        <RelativeTime value={now - 5 * minute} />
      </Text>
      <Text>
        <RelativeTime value={now + 3 * day} />
      </Text>
      <Text>
        <RelativeTime value={now - 130 * minute} format={{ style: 'narrow' }} />
      </Text>
      <Text>
        <RelativeTime value={now - day} locale="de" />
      </Text>
      <Text>
        <RelativeTime value="2024-03-08" maxDays={30} />
      </Text>
      <Text>
        <RelativeTime value={null}>Never</RelativeTime>
      </Text>
    </Stack>
  );
}
