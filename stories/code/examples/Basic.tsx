import { Code, Text } from 'lacquer-ui';

export default function Basic() {
  return (
    <Text>
      Run <Code>npm install</Code>, then set <Code>API_URL</Code> in <Code>.env.local</Code>.
    </Text>
  );
}
