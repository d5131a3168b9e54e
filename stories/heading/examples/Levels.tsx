import { Heading, Stack } from 'lacquer-ui';

export default function Levels() {
  return (
    <Stack>
      <Heading level={1} size="3xl">
        Welcome back
      </Heading>
      <Heading level={1}>Settings</Heading>
      <Heading>Billing</Heading>
      <Heading level={3}>Payment methods</Heading>
      <Heading level={4}>Cards</Heading>
      <Heading level={5}>Expired</Heading>
    </Stack>
  );
}
