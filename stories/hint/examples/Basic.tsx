import { Button, Hint, ShareIcon } from 'lacquer-ui';

export default function Basic() {
  return (
    <>
      <Hint content="Hides it from the list">
        <Button variant="outline">Archive</Button>
      </Hint>
      <Hint content="Share" relationship="label">
        <Button variant="ghost" size="icon">
          <ShareIcon />
        </Button>
      </Hint>
    </>
  );
}
