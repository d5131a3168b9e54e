import { Button, ScrollArea, Stack, Text } from 'lacquer-ui';
import { useState } from 'react';

export default function Chat() {
  const [first, setFirst] = useState(81);
  const [last, setLast] = useState(92);
  const numbers = Array.from({ length: last - first + 1 }, (_, at) => first + at);

  return (
    <Stack style={{ width: '20rem', maxWidth: '100%' }}>
      <ScrollArea stickToEnd fade style={{ height: '12rem' }}>
        <Stack gap={2} role="log" aria-label="Messages">
          {numbers.map((number) => (
            <Text key={number}>Message {number}</Text>
          ))}
        </Stack>
      </ScrollArea>
      <Stack direction="row" gap={2} wrap>
        <Button onClick={() => setLast(last + 1)}>Send</Button>
        <Button variant="outline" disabled={first === 1} onClick={() => setFirst(first - 10)}>
          Load older
        </Button>
      </Stack>
    </Stack>
  );
}
