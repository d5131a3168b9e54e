import { MapIcon, RadioCard, RadioGroup, ShareIcon } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [place, setPlace] = useState('venue');
  return (
    <RadioGroup aria-label="Place" orientation="horizontal" value={place} onValueChange={setPlace}>
      <RadioCard value="venue" icon={<MapIcon />} description="Guests get the address.">
        At a venue
      </RadioCard>
      <RadioCard value="online" icon={<ShareIcon />} description="Guests get a link.">
        Online
      </RadioCard>
    </RadioGroup>
  );
}
