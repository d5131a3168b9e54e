import { Slider, SliderControl, SliderLabel, SliderValue } from 'lacquer-ui';

export default function Range() {
  return (
    <Slider
      defaultValue={[200, 650]}
      max={1000}
      step={10}
      format={{ style: 'currency', currency: 'EUR', maximumFractionDigits: 0 }}
      style={{ width: '20rem', maxWidth: '100%' }}
    >
      <SliderLabel>Price</SliderLabel>
      <SliderValue />
      <SliderControl />
    </Slider>
  );
}
