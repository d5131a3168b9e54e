import { BellIcon, CalendarIcon, MapIcon, SegmentedControl, SegmentedControlItem } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [view, setView] = useState('calendar');
  return (
    <SegmentedControl aria-label="View" value={view} onValueChange={setView}>
      <SegmentedControlItem value="calendar">
        <CalendarIcon />
        Calendar
      </SegmentedControlItem>
      <SegmentedControlItem value="map">
        <MapIcon />
        Map
      </SegmentedControlItem>
      <SegmentedControlItem value="alerts" disabled>
        <BellIcon />
        Alerts
      </SegmentedControlItem>
    </SegmentedControl>
  );
}
