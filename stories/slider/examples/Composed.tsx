import { Slider, SliderControl, SliderIndicator, SliderLabel, SliderThumb, SliderTrack } from 'lacquer-ui';

export default function Composed() {
  return (
    <Slider defaultValue={3} min={1} max={5} style={{ width: '20rem', maxWidth: '100%' }}>
      <SliderLabel>Priority</SliderLabel>
      <SliderControl>
        <SliderTrack>
          <SliderIndicator />
          <SliderThumb getAriaValueText={(value) => `${value} of 5`} />
        </SliderTrack>
      </SliderControl>
    </Slider>
  );
}
