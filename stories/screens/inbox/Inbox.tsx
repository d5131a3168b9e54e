import { AppShellMain, Stack } from 'lacquer-ui';
import { Resizable, ResizableHandle, ResizablePanel } from 'lacquer-ui/resizable';
import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Providers, Screen } from '../shared/Screen.tsx';
import { useMinWidth } from '../shared/use-min-width.ts';
import { Chat } from './Chat.tsx';
import { ConversationList, type Filter } from './ConversationList.tsx';
import { Customer } from './Customer.tsx';
import { useInbox } from './use-inbox.ts';

export default function Inbox() {
  const store = useInbox();
  const [filter, setFilter] = useState<Filter>({ status: 'Open', query: '' });
  const isWide = useMinWidth('48rem');
  const [isReading, setIsReading] = useState(false);
  const main = useRef<HTMLElement>(null);

  function open(id: number) {
    flushSync(() => {
      store.open(id);
      setIsReading(true);
    });
    // In a narrow window the chat has replaced the list, and with it the row that had focus.
    if (!isWide) main.current?.focus();
  }

  function back() {
    flushSync(() => setIsReading(false));
    (main.current?.querySelector<HTMLElement>('[aria-current="true"]') ?? main.current)?.focus();
  }

  const list = <ConversationList store={store} filter={filter} onFilter={setFilter} onOpen={open} />;
  const chat = <Chat store={store} onBack={isWide ? undefined : back} />;
  return (
    <Providers>
      <Screen page="inbox" scroll="main" rail>
        <AppShellMain ref={main} bleed>
          {isWide ? (
            <Resizable>
              <ResizablePanel
                defaultSize="19rem"
                minSize="15rem"
                maxSize="50%"
                groupResizeBehavior="preserve-pixel-size"
                render={<Stack gap={0} />}
              >
                {list}
              </ResizablePanel>
              <ResizableHandle aria-label="Resize the list" />
              <ResizablePanel render={<Stack gap={0} />}>{chat}</ResizablePanel>
            </Resizable>
          ) : isReading ? (
            chat
          ) : (
            list
          )}
        </AppShellMain>
        <Customer store={store} />
      </Screen>
    </Providers>
  );
}
