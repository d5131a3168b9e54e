import { render, screen } from '@testing-library/react';
import { Stat, StatDescription, StatLabel, StatTrend, StatValue, Theme } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/stat/Stat.stories.tsx';
import { allSlots, css, describeConformance, describeStories } from '../support/index.ts';

describeStories('stat', stories);
describeConformance('stat', {
  Stat: { slot: 'stat-root', render: (props) => <Stat {...props} /> },
  StatLabel: { slot: 'stat-label', render: (props) => <StatLabel {...props} /> },
  StatValue: { slot: 'stat-value', render: (props) => <StatValue {...props} /> },
  StatDescription: { slot: 'stat-description', render: (props) => <StatDescription {...props} /> },
  StatTrend: { slot: 'stat-trend', slots: ['icon'], render: (props) => <StatTrend direction="up" {...props} /> },
});

test('a trend says its direction, and its colour can mean the opposite', () => {
  render(
    <Theme messages={{ trendDown: 'Gesunken' }}>
      <StatTrend direction="up" />
      <StatTrend direction="down" />
      <StatTrend direction="down" variant="success" messages={{ trendDown: 'Faster' }} />
      <StatTrend direction={null as never} />
    </Theme>,
  );
  expect(screen.getAllByRole('img').map((one) => one.ariaLabel)).toEqual(['Up', 'Gesunken', 'Faster', 'No change']);
  expect(allSlots('stat-trend').map((one) => one.dataset.variant)).toEqual([
    'success',
    'destructive',
    'success',
    'default',
  ]);
});

test('a missing figure is a dash, and zero is not', () => {
  render([null, 0].map((value) => <StatValue key={value}>{value}</StatValue>));
  expect(allSlots('stat-value').map((one) => css(one, 'content', '::before'))).toEqual(['"—"', 'none']);
});
