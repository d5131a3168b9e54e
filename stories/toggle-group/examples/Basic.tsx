import { BellIcon, CalendarIcon, MapIcon, Toggle, ToggleGroup } from 'lacquer-ui';

export default function Basic() {
  return (
    <>
      <ToggleGroup aria-label="Period" variant="outline" defaultValue={['week']}>
        <Toggle value="day">Day</Toggle>
        <Toggle value="week">Week</Toggle>
        <Toggle value="month">Month</Toggle>
      </ToggleGroup>
      <ToggleGroup aria-label="Layers" multiple size="icon" defaultValue={['map', 'events']}>
        <Toggle value="map" aria-label="Map">
          <MapIcon />
        </Toggle>
        <Toggle value="events" aria-label="Events">
          <CalendarIcon />
        </Toggle>
        <Toggle value="alerts" aria-label="Alerts">
          <BellIcon />
        </Toggle>
      </ToggleGroup>
    </>
  );
}
