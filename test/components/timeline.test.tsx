import { render, screen } from '@testing-library/react';
import { Timeline, TimelineDescription, TimelineItem, TimelineTitle } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/timeline/Timeline.stories.tsx';
import { allSlots, box, css, describeConformance, describeStories } from '../support/index.ts';

describeStories('timeline', stories);
describeConformance('timeline', {
  Timeline: { slot: 'timeline-root', render: (props) => <Timeline {...props} /> },
  TimelineItem: {
    slot: 'timeline-item',
    slots: ['indicator', 'content'],
    render: (props) => (
      <Timeline>
        <TimelineItem {...props} />
      </Timeline>
    ),
  },
  TimelineTitle: { slot: 'timeline-title', render: (props) => <TimelineTitle {...props} /> },
  TimelineDescription: { slot: 'timeline-description', render: (props) => <TimelineDescription {...props} /> },
});

test('the line reaches the next indicator however tall an event is, and ends at the last that shows', () => {
  render(
    <Timeline>
      <TimelineItem>
        <div style={{ height: 200 }} />
      </TimelineItem>
      <TimelineItem>Last</TimelineItem>
      <TimelineItem hidden />
    </Timeline>,
  );
  const [first, last] = screen.getAllByRole('listitem');
  const [from, to] = allSlots('timeline-indicator').map(box);
  expect(parseFloat(css(first, 'height', '::after'))).toBe(to.top - from.bottom);
  expect(css(last, 'content', '::after')).toBe('none');
});
