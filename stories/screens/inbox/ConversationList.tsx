import {
  Avatar,
  Badge,
  EmptyState,
  EmptyStateDescription,
  EmptyStateIcon,
  EmptyStateTitle,
  Heading,
  InputGroup,
  InputGroupAddon,
  InputGroupInput,
  Item,
  ItemContent,
  ItemDescription,
  ItemMedia,
  ItemTitle,
  RelativeTime,
  ScrollArea,
  SearchIcon,
  Separator,
  Stack,
  Text,
  Toggle,
  ToggleGroup,
} from 'lacquer-ui';
import { InboxIcon } from '../shared/icons.tsx';
import shared from '../shared/screen.module.css';
import type { Conversation } from './data.ts';
import styles from './inbox.module.css';
import type { InboxStore } from './use-inbox.ts';

export interface Filter {
  status: Conversation['status'];
  query: string;
}

function matches({ status, subject, customer, messages }: Conversation, filter: Filter) {
  const words = [subject, customer.name, ...messages.map(({ text }) => text)].join('\n').toLowerCase();
  return status === filter.status && words.includes(filter.query.trim().toLowerCase());
}

function Summary({ of, isCurrent, onOpen }: { of: Conversation; isCurrent: boolean; onOpen: () => void }) {
  const { customer, subject, unread, messages } = of;
  const last = messages.at(-1)!;
  return (
    <Item render={<li />}>
      <ItemMedia>
        <Avatar name={customer.name} aria-hidden />
      </ItemMedia>
      <ItemContent>
        <Stack direction="row" gap={0} justify="between" align="baseline" wrap>
          <ItemTitle render={<button type="button" />} aria-current={isCurrent} onClick={onOpen}>
            {customer.name}
          </ItemTitle>
          <Text
            size="xs"
            variant="muted"
            render={<RelativeTime value={last.at} locale="en" format={{ style: 'narrow' }} />}
          />
        </Stack>
        <Stack direction="row" gap={1} justify="between" wrap>
          <Text weight={unread ? 'semibold' : 'regular'}>{subject}</Text>
          {unread && <Badge variant="primary">New</Badge>}
        </Stack>
        <ItemDescription truncate dir="auto">
          {last.author === customer.name ? last.text : `You: ${last.text}`}
        </ItemDescription>
      </ItemContent>
    </Item>
  );
}

interface ConversationListProps {
  store: InboxStore;
  filter: Filter;
  onFilter: (filter: Filter) => void;
  onOpen: (id: number) => void;
}

export function ConversationList({ store, filter, onFilter, onOpen }: ConversationListProps) {
  const shown = store.conversations.filter((one) => matches(one, filter));
  return (
    <>
      <Stack className={shared.padded}>
        <Stack direction="row" justify="between" wrap>
          <Heading level={1} size="lg">
            Inbox
          </Heading>
          <ToggleGroup
            aria-label="Status"
            size="xs"
            value={[filter.status]}
            onValueChange={([status = filter.status]) => onFilter({ ...filter, status })}
          >
            <Toggle value="Open">Open</Toggle>
            <Toggle value="Resolved">Resolved</Toggle>
          </ToggleGroup>
        </Stack>
        <InputGroup size="sm">
          <InputGroupAddon>
            <SearchIcon />
          </InputGroupAddon>
          <InputGroupInput
            aria-label="Search conversations"
            placeholder="Search"
            value={filter.query}
            onValueChange={(query) => onFilter({ ...filter, query })}
          />
        </InputGroup>
      </Stack>
      <Separator />
      <ScrollArea className={`${shared.fill} ${styles.list}`}>
        {shown.length > 0 ? (
          <Stack render={<ul aria-label="Conversations" />} gap={0}>
            {shown.map((one) => (
              <Summary key={one.id} of={one} isCurrent={one === store.current} onOpen={() => onOpen(one.id)} />
            ))}
          </Stack>
        ) : (
          <EmptyState role="status">
            <EmptyStateIcon>
              <InboxIcon />
            </EmptyStateIcon>
            <EmptyStateTitle render={<h2 />}>Nothing here</EmptyStateTitle>
            <EmptyStateDescription>
              {filter.query ? 'Try other words.' : `No conversation is ${filter.status.toLowerCase()}.`}
            </EmptyStateDescription>
          </EmptyState>
        )}
      </ScrollArea>
    </>
  );
}
