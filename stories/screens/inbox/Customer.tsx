import {
  Avatar,
  Badge,
  CopyButton,
  DescriptionList,
  Heading,
  RelativeTime,
  Separator,
  Sidebar,
  SidebarBody,
  Stack,
  Timeline,
  TimelineDescription,
  TimelineItem,
  TimelineTitle,
} from 'lacquer-ui';
import { Choice } from '../shared/Choice.tsx';
import { Fact } from '../shared/Fact.tsx';
import { people } from '../shared/people.ts';
import { Row } from '../shared/Row.tsx';
import styles from './inbox.module.css';
import type { InboxStore } from './use-inbox.ts';

export function Customer({ store }: { store: InboxStore }) {
  const { customer, assignee, history } = store.current;
  return (
    <Sidebar
      id="customer"
      aria-label="Customer"
      render={<aside />}
      side="inline-end"
      collapse="hidden"
      breakpoint="lg"
      className={styles.customer}
    >
      <SidebarBody>
        <Stack gap={4}>
          <Row
            media={<Avatar name={customer.name} size="lg" aria-hidden />}
            title={customer.name}
            detail={customer.email}
          >
            <CopyButton aria-label="Copy the email address" value={customer.email} />
          </Row>
          <DescriptionList>
            <Fact term="Plan">
              <Badge variant={customer.plan === 'Free' ? 'default' : 'success'}>{customer.plan}</Badge>
            </Fact>
            <Fact term="City">{customer.city}</Fact>
            <Fact term="App">
              <bdi>{customer.app}</bdi>
            </Fact>
          </DescriptionList>
          <Separator />
          <Choice label="Assignee" items={people} value={assignee} onChange={store.assign} />
          <Separator />
          <Heading level={2} size="sm">
            History
          </Heading>
          <Timeline aria-label="History">
            {history.map(({ text, at, variant }, index) => (
              <TimelineItem key={history.length - index} variant={variant}>
                <TimelineTitle>{text}</TimelineTitle>
                <TimelineDescription>
                  <RelativeTime value={at} locale="en" />
                </TimelineDescription>
              </TimelineItem>
            ))}
          </Timeline>
        </Stack>
      </SidebarBody>
    </Sidebar>
  );
}
