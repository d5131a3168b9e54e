import { BellIcon, InfoIcon, MapIcon, Toggle } from 'lacquer-ui';

export default function Basic() {
  return (
    <>
      <Toggle>
        <BellIcon />
        Watch
      </Toggle>
      <Toggle defaultPressed>
        <MapIcon />
        Map
      </Toggle>
      <Toggle variant="outline">Show archived</Toggle>
      <Toggle variant="outline" size="icon" aria-label="Details" defaultPressed>
        <InfoIcon />
      </Toggle>
      <Toggle disabled>Offline</Toggle>
    </>
  );
}
