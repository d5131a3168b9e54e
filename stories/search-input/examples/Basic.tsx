import { SearchInput } from 'lacquer-ui';

export default function Basic() {
  return <SearchInput aria-label="Search invoices" defaultValue="overdue" />;
}
