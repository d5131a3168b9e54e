import { Toggletip } from 'lacquer-ui';

export default function Playground() {
  return (
    <Toggletip open label="About payouts">
      Payouts reach your bank within two working days.
    </Toggletip>
  );
}
