import { render } from '@testing-library/react';
import { Slider, SliderLabel, SliderValue, Theme } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/slider/Slider.stories.tsx';
import { box, describeConformance, describeStories, getSlot, swipe } from '../support/index.ts';

describeStories('slider', stories);
describeConformance('slider', {
  Slider: {
    slot: 'slider-root',
    slots: ['control', 'track', 'indicator', 'thumb'],
    render: (props) => <Slider {...props} />,
  },
  SliderLabel: {
    slot: 'slider-label',
    render: (props) => (
      <Slider>
        <SliderLabel {...props} />
      </Slider>
    ),
  },
  SliderValue: {
    slot: 'slider-value',
    render: (props) => (
      <Slider>
        <SliderValue {...props} />
      </Slider>
    ),
  },
});

const thumbs = () => [...document.querySelectorAll('input')].map((input) => [input.ariaLabel, input.ariaValueText]);

test('a range has a thumb for each value, with names and numbers from the theme or the instance', () => {
  render(
    <Theme locale="de-DE" messages={{ sliderMin: 'Von', sliderMax: 'Bis' }}>
      <Slider defaultValue={[0.5, 1500]} max={2000} step={0.5} />
      <Slider defaultValue={[1, 2]} thumbLabels={['Anfang', 'Ende']} />
    </Theme>,
  );
  expect(thumbs()).toEqual([
    ['Von', '0,5'],
    ['Bis', '1.500'],
    ['Anfang', '1'],
    ['Ende', '2'],
  ]);
});

test.each([
  ['ltr', 'right', 400],
  ['rtl', 'left', -400],
])('in %s a finger drags the thumb to the %s end, and not past it', async (dir, end, x) => {
  render(
    <Theme dir={dir} style={{ width: 200, margin: 'auto' }}>
      <Slider aria-label="Volume" defaultValue={50} />
    </Theme>,
  );
  await swipe(getSlot('slider-thumb'), { x });
  await expect.poll(thumbs).toEqual([['Volume', '100']]);
  expect(box(getSlot('slider-thumb'))[end]).toBe(box(getSlot('slider-root'))[end]);
});
