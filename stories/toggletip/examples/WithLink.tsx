import { Toggletip } from 'lacquer-ui';

export default function WithLink() {
  return (
    <p>
      Active seats: 14{' '}
      <Toggletip label="About active seats" side="bottom">
        A seat is active if its owner signed in this month.{' '}
        <a href="#billing" style={{ color: 'inherit' }}>
          How billing works
        </a>
      </Toggletip>
    </p>
  );
}
