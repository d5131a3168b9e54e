import { Stack, Text } from 'lacquer-ui';

export default function Sizes() {
  return (
    <Stack gap={2}>
      <Text size="xl">Plan the next release</Text>
      <Text size="lg" weight="semibold">
        Plan the next release
      </Text>
      <Text size="md" weight="medium">
        Plan the next release
      </Text>
      <Text>Plan the next release</Text>
      <Text size="xs">Plan the next release</Text>
    </Stack>
  );
}
