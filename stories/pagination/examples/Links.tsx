import { Pagination } from 'lacquer-ui';

export default function Links() {
  return <Pagination aria-label="Archive pages" count={5} page={1} getHref={(page) => `#page-${page}`} />;
}
