import { Kbd, Text } from 'lacquer-ui';

export default function Basic() {
  return (
    <Text>
      Press <Kbd>Ctrl</Kbd> <Kbd>K</Kbd> to search, and <Kbd>Esc</Kbd> to go back.
    </Text>
  );
}
