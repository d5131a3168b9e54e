import { SuccessIcon, Timeline, TimelineDescription, TimelineItem, TimelineTitle, WarningIcon } from 'lacquer-ui';

export default function Basic() {
  return (
    <Timeline aria-label="Order history" style={{ width: '24rem', maxWidth: '100%' }}>
      <TimelineItem variant="success" icon={<SuccessIcon />}>
        <TimelineTitle>Delivered</TimelineTitle>
        <TimelineDescription>Today at 09:12, left with a neighbour</TimelineDescription>
      </TimelineItem>
      <TimelineItem variant="warning" icon={<WarningIcon />}>
        <TimelineTitle>Delayed at customs</TimelineTitle>
        <TimelineDescription>Monday at 16:40</TimelineDescription>
      </TimelineItem>
      <TimelineItem variant="primary">
        <TimelineTitle>Shipped</TimelineTitle>
        <TimelineDescription>Friday at 11:05</TimelineDescription>
      </TimelineItem>
      <TimelineItem>
        <TimelineTitle>Ordered</TimelineTitle>
      </TimelineItem>
    </Timeline>
  );
}
