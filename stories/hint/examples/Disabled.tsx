import { Button, Hint } from 'lacquer-ui';

export default function Disabled() {
  return (
    <Hint content="Add a title first">
      <Button disabled>Publish</Button>
    </Hint>
  );
}
