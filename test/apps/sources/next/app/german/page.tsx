import { Pagination, Rating, Theme } from 'lacquer-ui';
import de from 'lacquer-ui/locales/de';
import { messages } from '../messages';

export default function Page() {
  return (
    <Theme locale="de" messages={messages}>
      <Rating aria-label="Bewertung" />
      <Pagination count={3} page={1} getHref={(page) => `?page=${page}`} messages={de} />
    </Theme>
  );
}
