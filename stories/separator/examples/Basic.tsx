import { Separator, Stack, Text } from 'lacquer-ui';

export default function Basic() {
  return (
    <Stack>
      <Text weight="medium">Atlas</Text>
      <Separator />
      <Stack direction="row">
        <Text>Issues</Text>
        <Separator orientation="vertical" />
        <Text>Milestones</Text>
        <Separator orientation="vertical" />
        <Text>Wiki</Text>
      </Stack>
    </Stack>
  );
}
