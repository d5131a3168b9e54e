import { Toggletip } from 'lacquer-ui';

export default function Basic() {
  return (
    <p>
      Service fee: €2.40{' '}
      <Toggletip label="About fees">The fee pays for card processing and is refunded if you cancel.</Toggletip>
    </p>
  );
}
