import { Calendar } from 'lacquer-ui/date';
import { useState } from 'react';

export default function Controlled() {
  const [day, setDay] = useState<string | null>('2026-04-15');
  return <Calendar aria-label="Delivery day" value={day} onValueChange={setDay} />;
}
