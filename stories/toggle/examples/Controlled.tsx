import { Text, Toggle } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [pressed, setPressed] = useState(false);
  return (
    <>
      <Toggle variant="outline" pressed={pressed} onPressedChange={setPressed}>
        Unread only
      </Toggle>
      <Text variant="muted">{pressed ? '3 messages' : '48 messages'}</Text>
    </>
  );
}
