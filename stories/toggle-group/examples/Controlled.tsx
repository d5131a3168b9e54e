import { Toggle, ToggleGroup } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [view, setView] = useState('list');
  return (
    <ToggleGroup aria-label="View" variant="outline" value={[view]} onValueChange={([next]) => next && setView(next)}>
      <Toggle value="list">List</Toggle>
      <Toggle value="board">Board</Toggle>
    </ToggleGroup>
  );
}
