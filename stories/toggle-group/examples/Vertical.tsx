import { Toggle, ToggleGroup } from 'lacquer-ui';

export default function Vertical() {
  return (
    <ToggleGroup aria-label="Priority" variant="outline" size="sm" orientation="vertical" defaultValue={['high']}>
      <Toggle value="high">High</Toggle>
      <Toggle value="normal">Normal</Toggle>
      <Toggle value="low">Low</Toggle>
    </ToggleGroup>
  );
}
