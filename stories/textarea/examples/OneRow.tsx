import { Textarea } from 'lacquer-ui';

export default function OneRow() {
  return (
    <Textarea
      rows={1}
      aria-label="Message"
      placeholder="Write a message"
      style={{ width: '20rem', maxWidth: '100%' }}
    />
  );
}
