import { Avatar, Text } from 'lacquer-ui';
import type { ReactElement } from 'react';

export function Tile({ icon }: { icon: ReactElement }) {
  return (
    <Avatar>
      <Text size="md" render={icon} />
    </Avatar>
  );
}
