import { RangeCalendar } from 'lacquer-ui/date';

export default function Range() {
  return <RangeCalendar aria-label="Stay" defaultValue={{ start: '2026-04-08', end: '2026-04-21' }} />;
}
