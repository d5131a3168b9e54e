import { Calendar } from 'lacquer-ui/date';

function isWeekend(date: string) {
  return [0, 6].includes(new Date(date).getUTCDay());
}

export default function Limits() {
  return (
    <Calendar
      aria-label="Appointment"
      referenceValue="2026-04-08"
      min="2026-04-07"
      max="2026-06-30"
      isDateUnavailable={isWeekend}
      firstDayOfWeek="mon"
    />
  );
}
