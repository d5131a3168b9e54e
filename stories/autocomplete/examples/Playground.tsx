import { Autocomplete, AutocompleteContent, AutocompleteInput } from 'lacquer-ui';

const searches = [{ label: 'Recent', items: ['refund policy', 'rate limits', 'webhooks'] }];

export default function Playground() {
  return (
    <Autocomplete items={searches} open>
      <AutocompleteInput aria-label="Search help" placeholder="Search help" style={{ width: '18rem' }} />
      <AutocompleteContent />
    </Autocomplete>
  );
}
