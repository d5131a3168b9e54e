import { Rating } from 'lacquer-ui';

export default function Average() {
  return <Rating aria-label="Average" value={3.5} readOnly />;
}
