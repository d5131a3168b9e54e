import { Link, Stack, Text } from 'lacquer-ui';

export default function Basic() {
  return (
    <Stack align="start">
      <Text>
        See the <Link href="#pricing">pricing page</Link> for what each plan includes.
      </Text>
      <Link href="#changelog" underline="hover">
        Changelog
      </Link>
    </Stack>
  );
}
