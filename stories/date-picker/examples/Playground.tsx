import { DatePicker } from 'lacquer-ui/date';

export default function Playground() {
  return (
    <DatePicker
      aria-label="Due date"
      defaultValue="2026-04-15"
      open
      style={{ width: 260 }}
      slotProps={{ popup: { initialFocus: false } }}
    />
  );
}
