import { BellIcon, CheckboxCard } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [reminds, setReminds] = useState(false);
  return (
    <CheckboxCard
      checked={reminds}
      onCheckedChange={setReminds}
      icon={<BellIcon />}
      description="An email goes out the day before."
    >
      Remind guests
    </CheckboxCard>
  );
}
