import { BellIcon, Button, Link, VisuallyHidden } from 'lacquer-ui';

export default function Basic() {
  return (
    <>
      <VisuallyHidden>
        <Link href="#content">Skip to content</Link>
      </VisuallyHidden>
      <Button variant="outline">
        <BellIcon />3<VisuallyHidden>unread notifications</VisuallyHidden>
      </Button>
    </>
  );
}
