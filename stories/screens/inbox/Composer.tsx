import { Button, ChevronDownIcon, Menu, MenuContent, MenuItem, MenuTrigger, Stack, Textarea } from 'lacquer-ui';
import { useRef, type KeyboardEvent, type SyntheticEvent } from 'react';
import { SendIcon } from '../shared/icons.tsx';
import shared from '../shared/screen.module.css';
import { savedReplies } from './data.ts';
import type { InboxStore } from './use-inbox.ts';

export function Composer({ store, onSend }: { store: InboxStore; onSend: () => void }) {
  const { draft, customer } = store.current;
  const area = useRef<HTMLTextAreaElement>(null);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (draft.trim()) onSend();
    area.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    // While Japanese or Chinese is being composed, Enter only chooses a word.
    if (event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing) submit(event);
  }

  return (
    <Stack render={<form onSubmit={submit} />} gap={2} className={shared.padded}>
      <Textarea
        ref={area}
        aria-label="Reply"
        placeholder={`Reply to ${customer.name.split(' ')[0]}`}
        enterKeyHint="send"
        dir="auto"
        autoResize
        rows={2}
        maxRows={6}
        value={draft}
        onValueChange={store.write}
        onKeyDown={onKeyDown}
      />
      <Stack direction="row" gap={2} wrap>
        <Menu>
          <MenuTrigger render={<Button variant="ghost" size="sm" />}>
            Saved replies <ChevronDownIcon />
          </MenuTrigger>
          <MenuContent side="top" finalFocus={area}>
            {Object.entries(savedReplies).map(([name, text]) => (
              <MenuItem key={name} onClick={() => store.write(`${draft} ${text}`.trim())}>
                {name}
              </MenuItem>
            ))}
          </MenuContent>
        </Menu>
        <Button type="submit" size="sm" className={shared.end}>
          <SendIcon /> Send
        </Button>
      </Stack>
    </Stack>
  );
}
