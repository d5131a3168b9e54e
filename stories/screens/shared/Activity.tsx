import {
  BellIcon,
  Button,
  Popover,
  PopoverContent,
  PopoverTitle,
  PopoverTrigger,
  RelativeTime,
  Timeline,
  TimelineDescription,
  TimelineItem,
  TimelineTitle,
} from 'lacquer-ui';
import styles from './screen.module.css';
import { day, hour, minutesAgo } from './time.ts';

const events = [
  { text: 'Tomás asked you to review ATL-141', at: minutesAgo(12), variant: 'primary' },
  { text: 'Hana closed ATL-139', at: minutesAgo(3 * hour), variant: 'success' },
  { text: 'Atlas 4.2 went to the app stores', at: minutesAgo(2 * day) },
] as const;

export function Activity() {
  return (
    <Popover>
      <PopoverTrigger
        aria-label="Recent activity"
        className={styles.end}
        render={<Button variant="ghost" size="icon-sm" />}
      >
        <BellIcon />
      </PopoverTrigger>
      <PopoverContent align="end">
        <PopoverTitle>Recent activity</PopoverTitle>
        <Timeline>
          {events.map(({ text, at, ...tone }) => (
            <TimelineItem key={text} {...tone}>
              <TimelineTitle>{text}</TimelineTitle>
              <TimelineDescription>
                <RelativeTime value={at} locale="en" />
              </TimelineDescription>
            </TimelineItem>
          ))}
        </Timeline>
      </PopoverContent>
    </Popover>
  );
}
