import { Link, Toggletip } from 'lacquer-ui';

export default function WithLink() {
  return (
    <p>
      Active seats: 14{' '}
      <Toggletip label="About active seats" side="bottom">
        A seat is active if its owner signed in this month. <Link href="#billing">How billing works</Link>
      </Toggletip>
    </p>
  );
}
