import { Slider } from 'lacquer-ui';

export default function Vertical() {
  return (
    <div style={{ display: 'flex', gap: '1.5rem' }}>
      <Slider orientation="vertical" aria-label="Bass" defaultValue={70} />
      <Slider orientation="vertical" aria-label="Middle" defaultValue={0} />
      <Slider orientation="vertical" aria-label="Treble" defaultValue={45} disabled />
    </div>
  );
}
