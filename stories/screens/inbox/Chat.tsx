import {
  Button,
  CheckIcon,
  ChevronLeftIcon,
  Heading,
  Hint,
  RelativeTime,
  ScrollArea,
  Separator,
  SidebarTrigger,
  Stack,
  Text,
} from 'lacquer-ui';
import { useRef } from 'react';
import { UndoIcon, UserIcon } from '../shared/icons.tsx';
import shared from '../shared/screen.module.css';
import { Composer } from './Composer.tsx';
import type { Message } from './data.ts';
import styles from './inbox.module.css';
import type { InboxStore } from './use-inbox.ts';

/** Messages in a row from one person stand together. */
function inRuns(messages: Message[]) {
  const runs: Message[][] = [];
  for (const message of messages) {
    if (runs.at(-1)?.[0].author === message.author) runs.at(-1)!.push(message);
    else runs.push([message]);
  }
  return runs;
}

function Run({ messages, isOurs }: { messages: Message[]; isOurs: boolean }) {
  const [{ author, at }] = messages;
  return (
    <Stack gap={1} align={isOurs ? 'end' : 'start'}>
      <Text size="xs" variant="muted">
        {isOurs ? 'You' : author} · <RelativeTime value={at} locale="en" />
      </Text>
      {messages.map(({ text }, index) => (
        <Text key={index} dir="auto" data-ours={isOurs ? '' : undefined} className={styles.bubble}>
          {text}
        </Text>
      ))}
    </Stack>
  );
}

/** It has `onBack` where it takes the list's place. */
export function Chat({ store, onBack }: { store: InboxStore; onBack?: () => void }) {
  const { id, subject, customer, status, messages } = store.current;
  const viewport = useRef<HTMLDivElement>(null);
  const isOpen = status === 'Open';

  function send() {
    void store.send();
    viewport.current?.scrollTo({ top: viewport.current.scrollHeight });
  }

  return (
    <>
      <Stack direction="row" gap={2} wrap className={shared.padded}>
        {onBack && (
          <Button variant="ghost" size="icon-sm" aria-label="Back to the list" onClick={onBack}>
            <ChevronLeftIcon className={styles.back} />
          </Button>
        )}
        <Stack gap={0}>
          <Heading level={onBack ? 1 : 2} size="md">
            {subject}
          </Heading>
          <Text size="xs" variant="muted">
            {customer.name} · #{id} · {status}
          </Text>
        </Stack>
        <Stack direction="row" gap={2} wrap className={shared.end}>
          <Button variant="outline" size="sm" onClick={isOpen ? store.resolve : store.reopen}>
            {isOpen ? <CheckIcon /> : <UndoIcon />} {isOpen ? 'Resolve' : 'Reopen'}
          </Button>
          <Hint content="Customer" relationship="label">
            <SidebarTrigger sidebar="customer" aria-label="Customer">
              <UserIcon />
            </SidebarTrigger>
          </Hint>
        </Stack>
      </Stack>
      <Separator />
      <ScrollArea
        key={id}
        stickToEnd
        className={`${shared.fill} ${styles.log}`}
        slotProps={{ viewport: { ref: viewport } }}
      >
        <Stack role="log" aria-label="Messages" gap={4}>
          {inRuns(messages).map((run, index) => (
            <Run key={index} messages={run} isOurs={run[0].author !== customer.name} />
          ))}
        </Stack>
      </ScrollArea>
      <Separator />
      <Composer store={store} onSend={send} />
    </>
  );
}
