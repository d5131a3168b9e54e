import { render } from '@testing-library/react';
import { Progress, ProgressIndicator, ProgressLabel, ProgressTrack, ProgressValue, Theme } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/progress/Progress.stories.tsx';
import { box, describeConformance, describeStories, emulate, getSlot } from '../support/index.ts';

describeStories('progress', stories);
describeConformance('progress', {
  Progress: {
    slot: 'progress-root',
    slots: ['track', 'indicator'],
    render: (props) => <Progress value={1} {...props} />,
  },
  ProgressLabel: {
    slot: 'progress-label',
    render: (props) => (
      <Progress value={1}>
        <ProgressLabel {...props} />
      </Progress>
    ),
  },
  ProgressValue: {
    slot: 'progress-value',
    render: (props) => (
      <Progress value={1}>
        <ProgressValue {...props} />
      </Progress>
    ),
  },
  ProgressTrack: {
    slot: 'progress-track',
    render: (props) => (
      <Progress value={1}>
        <ProgressTrack {...props} />
      </Progress>
    ),
  },
  ProgressIndicator: {
    slot: 'progress-indicator',
    render: (props) => (
      <Progress value={1}>
        <ProgressTrack>
          <ProgressIndicator {...props} />
        </ProgressTrack>
      </Progress>
    ),
  },
});

test("it fills from the reading side, in the theme's digits", () => {
  render(
    <Theme dir="rtl" locale="ar-EG">
      <Progress value={25}>
        <ProgressValue />
      </Progress>
    </Theme>,
  );
  const [track, indicator] = ['progress-track', 'progress-indicator'].map((name) => box(getSlot(name)));
  expect([indicator.right, indicator.width]).toEqual([track.right, track.width / 4]);
  expect(getSlot('progress-value')).toHaveTextContent('٢٥');
});

test.each([
  ['no-preference', 'translate'],
  ['reduce', 'opacity'],
])('with no value and motion set to %s, it animates %s', async (motion, property) => {
  await emulate({ 'prefers-reduced-motion': motion });
  render(<Progress />);
  const indicator = getSlot('progress-indicator');
  expect(indicator.getAnimations()[0].effect.getKeyframes()[0]).toHaveProperty(property);
  expect(box(indicator).height).toBe(8);
});
