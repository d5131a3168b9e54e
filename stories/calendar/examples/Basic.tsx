import { Calendar } from 'lacquer-ui/date';

export default function Basic() {
  return <Calendar aria-label="Delivery day" defaultValue="2026-04-15" />;
}
