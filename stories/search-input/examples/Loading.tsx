import { SearchInput } from 'lacquer-ui';

export default function Loading() {
  return <SearchInput aria-label="Search invoices" defaultValue="March" loading />;
}
