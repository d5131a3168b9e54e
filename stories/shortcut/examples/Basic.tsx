import { Shortcut, Text } from 'lacquer-ui';

export default function Basic() {
  return (
    <Text>
      Search with <Shortcut keys="mod+k" />, redo with <Shortcut keys="mod+shift+z" />, and move a line with{' '}
      <Shortcut keys="alt+ArrowUp" />.
    </Text>
  );
}
