import { render } from '@testing-library/react';
import { Meter, MeterIndicator, MeterLabel, MeterTrack, MeterValue, Progress } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/meter/Meter.stories.tsx';
import { colorOf, css, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('meter', stories);
describeConformance('meter', {
  Meter: { slot: 'meter-root', slots: ['track', 'indicator'], render: (props) => <Meter value={1} {...props} /> },
  MeterLabel: {
    slot: 'meter-label',
    render: (props) => (
      <Meter value={1}>
        <MeterLabel {...props} />
      </Meter>
    ),
  },
  MeterValue: {
    slot: 'meter-value',
    render: (props) => (
      <Meter value={1}>
        <MeterValue {...props} />
      </Meter>
    ),
  },
  MeterTrack: {
    slot: 'meter-track',
    render: (props) => (
      <Meter value={1}>
        <MeterTrack {...props} />
      </Meter>
    ),
  },
  MeterIndicator: {
    slot: 'meter-indicator',
    render: (props) => (
      <Meter value={1}>
        <MeterTrack>
          <MeterIndicator {...props} />
        </MeterTrack>
      </Meter>
    ),
  },
});

test("its variables fall back to Progress's, and do not reach it", () => {
  render(
    <div style={{ '--progress-height': '3px', '--meter-color': 'red' }}>
      <Meter value={1} />
      <Progress value={1} />
    </div>,
  );
  expect([css(getSlot('meter-track'), 'height'), css(getSlot('meter-indicator'), 'background-color')]).toEqual([
    '3px',
    'rgb(255, 0, 0)',
  ]);
  expect(css(getSlot('progress-indicator'), 'background-color')).toBe(colorOf('var(--color-primary)'));
});
